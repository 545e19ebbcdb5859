import { type FunctionalComponent, h } from 'vue'

export type LinkOf = (typeName: string) => string | undefined

/** A type's text, with a link on each name that has a target. */
export const LinkedType: FunctionalComponent<{ text: string; linkOf: LinkOf }> = ({ text, linkOf }) =>
  h(
    'code',
    text
      .split(/('(?:\\.|[^'\\])*'|[A-Z][\w$]*)/)
      .filter(Boolean)
      .map((token) => (linkOf(token) ? h('a', { href: linkOf(token) }, token) : token)),
  )
LinkedType.props = ['text', 'linkOf']
