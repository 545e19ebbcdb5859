import type { SFCTemplateBlock } from 'vue/compiler-sfc'
import { isDirective } from './directives.ts'

export type TemplateNode = NonNullable<SFCTemplateBlock['ast']>['children'][number]
type TemplateElement = Extract<TemplateNode, { tag: string }>

/** Every element of a template, with the comment that stands just before it. */
export function* elementsOf(
  nodes: TemplateNode[],
): Generator<{ element: TemplateElement; comment?: string }> {
  let comment: string | undefined
  for (const node of nodes) {
    if ('tag' in node) {
      yield { element: node, comment }
      yield* elementsOf(node.children)
    }
    const text = /^<!--([^]*)-->$/.exec(node.loc.source)?.[1]?.trim()
    if (node.loc.source.trim() && !isDirective(text ?? '')) comment = text
  }
}

/** The source of every expression in a template's directives and interpolations. */
export function expressionsOf(nodes: TemplateNode[]): string[] {
  return nodes.flatMap((node) => {
    if (!('tag' in node))
      return 'content' in node && typeof node.content === 'object' ? [node.content.loc.source] : []
    const own = node.props.flatMap((prop) => ('exp' in prop && prop.exp ? [prop.exp.loc.source] : []))
    return [...own, ...expressionsOf(node.children)]
  })
}

export function staticAttribute(element: TemplateElement, name: string): string | undefined {
  const attribute = element.props.find((prop) => prop.name === name)
  return attribute && 'value' in attribute ? attribute.value?.content : undefined
}
