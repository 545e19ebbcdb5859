import type { PropMember } from 'strapvue/meta'
import type { Token } from '../../manual/highlighted-source.ts'

const COLORS = { tag: '#7ee787', attribute: '#79c0ff', value: '#a5d6ff' }

/** The value of a literal as the metadata writes it, or `undefined` for anything else. */
export function parseLiteral(text?: string): string | number | boolean | undefined {
  if (text?.startsWith("'")) return text.slice(1, -1)
  if (text === 'true' || text === 'false') return text === 'true'
  return text && !Number.isNaN(Number(text)) ? Number(text) : undefined
}

export function controlKind({ type, values }: PropMember): 'choice' | 'switch' | 'number' | 'text' {
  if (values.length) return 'choice'
  if (/\bboolean\b/.test(type)) return 'switch'
  return /\bnumber\b/.test(type) && !/\bstring\b/.test(type) ? 'number' : 'text'
}

function expression(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(expression).join(', ')}]`
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`
  if (!value || typeof value !== 'object') return String(value)
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${expression(item)}`)
    .join(', ')} }`
}

function attribute(name: string, value: unknown): Token[] {
  const kebab = name.replace(/[A-Z]/g, '-$&').toLowerCase()
  if (value === true) return [[kebab, COLORS.attribute]]
  const [prefix, text] = typeof value === 'string' ? ['', value] : [':', expression(value)]
  return [[prefix + kebab, COLORS.attribute], ['='], [`"${text.replaceAll('"', '&quot;')}"`, COLORS.value]]
}

/** The template that gives what the playground shows. */
export function usageTokens(tag: string, props: Record<string, unknown>, slot?: string): Token[] {
  const attributes = Object.entries(props).map(([name, value]) => attribute(name, value))
  const wraps = attributes.flat().reduce((length, [text]) => length + text.length, 0) > 60
  const end: Token[] = slot
    ? [[`>${wraps ? `\n  ${slot}\n` : slot}</`], [tag, COLORS.tag], ['>']]
    : [[wraps ? '/>' : ' />']]
  return [
    ['<'],
    [tag, COLORS.tag],
    ...attributes.flatMap((tokens): Token[] => [[wraps ? '\n  ' : ' '], ...tokens]),
    [wraps ? '\n' : ''],
    ...end,
  ]
}
