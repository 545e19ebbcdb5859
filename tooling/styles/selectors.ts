import parser, { type Selector } from 'postcss-selector-parser'

export type HasClass = (name: string) => boolean

const parsed = new Map<string, Selector>()

function parse(selector: string): Selector {
  if (!parsed.has(selector)) parsed.set(selector, parser().astSync(selector).first)
  return parsed.get(selector)!
}

function canMatchParsed(selector: Selector, has: HasClass): boolean {
  return selector.nodes.every((node) => {
    if (node.type === 'class') return has(node.value)
    const offersChoices = node.type === 'pseudo' && [':is', ':where', ':has'].includes(node.value)
    return !offersChoices || node.nodes.some((choice) => canMatchParsed(choice, has))
  })
}

/** Whether a page with only these classes could hold a match. */
export const canMatch = (selector: string, has: HasClass): boolean => canMatchParsed(parse(selector), has)

export function classesOf(selector: string): string[] {
  const names: string[] = []
  parse(selector).walkClasses(({ value }) => void names.push(value))
  return names
}

/** Lets a selector match only elements that also match `scope`. Its weight stays as it was. */
export function narrow(selector: string, scope: string): string {
  const parts = parse(selector).nodes.map(String)
  const pseudoElement = parts.findIndex((part) => part.startsWith('::'))
  parts.splice(pseudoElement < 0 ? parts.length : pseudoElement, 0, `:where(${scope})`)
  return parts.join('')
}
