// `@internationalized/number` drops separators wherever they stand, so it reads "1,5" in English as 15.
import { cachedByLocale, numberFormat } from './intl-cache.ts'
import { plainCharacters } from './plain-characters.ts'

export interface NumberStyle {
  currency?: string
  percent?: boolean
}

export type NumberReading =
  | { value: number | null }
  | { problem: 'notNumber' | 'ambiguousNumber' | 'tooManyDigits' }

const MAX_LENGTH = 400

const intlOptions = ({ currency, percent }: NumberStyle): Intl.NumberFormatOptions => ({
  style: currency ? 'currency' : percent ? 'percent' : 'decimal',
  currency,
  // Rounding would show a number other than the one stored.
  maximumFractionDigits: 20,
})

export const formatNumber = (value: number, locale: string, style: NumberStyle): string =>
  numberFormat(locale, intlOptions(style)).format(value)

/** Without grouping or unit, which would be in the way of editing. */
export function formatForEditing(value: number, locale: string, style: NumberStyle): string {
  return numberFormat(locale, intlOptions(style))
    .formatToParts(value)
    .filter(({ type }) => ['minusSign', 'integer', 'decimal', 'fraction'].includes(type))
    .map((part) => part.value)
    .join('')
}

export const numberSymbols = cachedByLocale((locale, style: NumberStyle) => {
  const parts = numberFormat(locale, intlOptions(style)).formatToParts(1234567890.125)
  const find = (type: string) => plainCharacters(parts.find((part) => part.type === type)?.value ?? '')
  const names = (['name', 'code', 'symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    style.currency
      ? numberFormat(locale, { ...intlOptions(style), currencyDisplay })
          .formatToParts(2)
          .filter(({ type }) => type === 'currency')
          .map(({ value }) => plainCharacters(value).toLowerCase())
      : [],
  )
  if (style.currency === 'CNY') names.push('元')
  return {
    decimal: find('decimal'),
    group: find('group'),
    // India groups by two above the thousands.
    groupSize: parts.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3,
    units: (style.percent ? ['%', '٪'] : names).sort((a, b) => b.length - a.length),
  }
})

type Symbols = ReturnType<typeof numberSymbols>

/** Takes off one unit at either end. A field with a currency accepts no other currency's sign. */
function stripUnit(text: string, { units }: Symbols) {
  if (!units.length) return text.replace(/^\p{Sc}|[\p{Sc}円元]$/u, '').trim()
  const unit = units.find((candidate) => text.startsWith(candidate) || text.endsWith(candidate))
  if (!unit) return text
  return (text.startsWith(unit) ? text.slice(unit.length) : text.slice(0, -unit.length)).trim()
}

function splitSign(text: string, symbols: Symbols) {
  const bracketed = /^\((.*)\)$/.exec(stripUnit(text, symbols))
  const signed = (bracketed?.[1] ?? text).replace(/[−‐‑‒–—ー]/g, '-')
  const outer = /^[+-]/.test(signed) ? signed : stripUnit(signed, symbols)
  const sign = /^[+-]/.exec(outer)?.[0]
  if (!sign) return { negative: !!bracketed, body: outer }
  return { negative: sign === '-', body: bracketed ? '' : stripUnit(outer.slice(1).trim(), symbols) }
}

/** Digits with a dot, if the separators are where this locale puts them. */
function toCanonical(body: string, { decimal, group, groupSize }: Symbols) {
  // Where a dot has no role, as in French, it can only be a decimal point, unless three digits follow.
  const dotIsFree = decimal !== '.' && group !== '.' && !/^[1-9]\d{0,2}\.\d{3}$/.test(body)
  const [whole = '', fraction = '', ...rest] = (dotIsFree ? body.replace('.', decimal) : body).split(decimal)
  const grouped = whole.replaceAll(group || ' ', '_').replace(/[ '’]/g, '_')
  const grouping = new RegExp(`^(\\d*|[1-9]\\d{0,2}((_\\d{3})*|(_\\d{${groupSize}})*)_\\d{3})$`)
  if (rest.length || !grouping.test(grouped) || !/^\d*$/.test(fraction)) return undefined
  return `${grouped.replaceAll('_', '') || 0}.${fraction}`
}

const significantDigits = (text: string) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '')

/** Reads a number as the locale writes it. Whatever could mean two numbers is refused. */
export function parseNumber(input: string, locale: string, style: NumberStyle = {}): NumberReading {
  if (input.length > MAX_LENGTH) return { problem: 'notNumber' }
  const text = plainCharacters(input).toLowerCase()
  if (!text) return { value: null }
  const symbols = numberSymbols(locale, style)
  const { negative, body } = splitSign(text, symbols)
  // "12,-" is how a price without cents is written in German.
  const match = /^([\d.,'’ ٫٬]+?)(?:[.,]-{1,2}|e([+-]?\d{1,3}))?$/.exec(body)
  if (!match || !/\d/.test(match[1]!)) return { problem: 'notNumber' }
  const digits = toCanonical(match[1]!, symbols)
  if (!digits) return { problem: 'ambiguousNumber' }
  const size = Number(`${digits}e${Number(match[2] ?? 0) - (style.percent ? 2 : 0)}`)
  if (!Number.isFinite(size) || significantDigits(String(size)) !== significantDigits(digits))
    return { problem: 'tooManyDigits' }
  return { value: negative && size ? -size : size }
}

function decimalPlaces(value: number) {
  const [digits = '', exponent] = value.toExponential().split('e')
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent))
}

/** Adds without the dust of binary fractions: 0.1 + 0.2 is 0.3. */
export function addSteps(value: number, step: number, count: number): number {
  const places = Math.min(100, Math.max(decimalPlaces(value), decimalPlaces(step)))
  return Number((value + step * count).toFixed(places)) + 0
}
