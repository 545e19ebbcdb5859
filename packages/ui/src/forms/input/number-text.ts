// `@internationalized/number` drops separators wherever they stand, so it reads "1,5" in English as 15.
import { isNumeric, type Numeric, plainDigits } from '@strapvue/data/values/decimals.ts'
import { cachedByLocale, numberFormat } from './intl-cache.ts'
import { hasSeveralCells } from './pasted-cells.ts'
import { plainCharacters } from './plain-characters.ts'

export interface NumberStyle {
  currency?: string
  percent?: boolean
  precision?: number
}

type Unreadable = { problem: 'notNumber' | 'ambiguousNumber' | 'tooManyDigits' }
export type DigitsReading = { digits: string | null } | Unreadable

const MAX_LENGTH = 400
const MAX_EXPONENT = 300

const intlOptions = ({ currency, percent, precision }: NumberStyle): Intl.NumberFormatOptions => ({
  style: currency ? 'currency' : percent ? 'percent' : 'decimal',
  currency,
  minimumFractionDigits: precision,
  // Rounding would show a number other than the one stored.
  maximumFractionDigits: Math.max(20, precision ?? 0),
})

/** `Intl` has a limit on decimals, so a longer fraction is put in place of a short one. */
function numberParts(value: Numeric, locale: string, style: NumberStyle) {
  const options = intlOptions(style)
  const format = numberFormat(locale, options)
  const [whole, fraction = ''] = isNumeric(value) ? plainDigits(value).split('.') : []
  const shift = options.style === 'percent' ? 2 : 0
  if (fraction.length - shift <= options.maximumFractionDigits!) return format.formatToParts(value as number)
  const digits = fraction.slice(shift).replace(/./g, (digit) => numberFormat(locale, {}).format(+digit))
  return format
    .formatToParts(`${whole}.${fraction.slice(0, shift)}1` as Numeric as number)
    .map((part) => (part.type === 'fraction' ? { ...part, value: digits } : part))
}

export const formatNumber = (value: Numeric, locale: string, style: NumberStyle): string =>
  numberParts(value, locale, style)
    .map((part) => part.value)
    .join('')

/** Without grouping or unit, which would be in the way of editing. */
export function formatForEditing(value: Numeric, locale: string, style: NumberStyle): string {
  return numberParts(value, locale, style)
    .filter(({ type }) => ['minusSign', 'integer', 'decimal', 'fraction'].includes(type))
    .map((part) => part.value)
    .join('')
}

export const numberSymbols = cachedByLocale((locale, style: NumberStyle) => {
  // Some locales, Austria's among them, separate money otherwise than other numbers, and people type both.
  const samples = [style, {}, { currency: 'XXX' }].map((kind) =>
    numberFormat(locale, intlOptions(kind)).formatToParts(1234567890.125),
  )
  const parts = samples[0]!
  const all = (type: string) =>
    samples.map((sample) => plainCharacters(sample.find((part) => part.type === type)?.value ?? '') || ' ')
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
    decimal: all('decimal')[0]!,
    decimals: all('decimal'),
    groups: all('group'),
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
function toCanonical(body: string, { decimal, decimals, groups, groupSize }: Symbols) {
  const couldBeGrouped = /^[1-9]\d{0,2}[.,]\d{3}$/.test(body)
  // Where a dot has no role, as in French, it can only be a decimal point, unless three digits follow.
  const spare = groups[0] === '.' || couldBeGrouped ? [] : ['.', ...decimals]
  const isPoint = (sign: string) => body.split(sign).length === 2 && sign !== groups[0]
  const point = body.includes(decimal) ? decimal : (spare.find(isPoint) ?? decimal)
  const [whole = '', fraction = '', ...rest] = body.split(point)
  // Before a decimal comma, dots can only be groups, whatever the locale itself writes.
  const allowed = [...groups, ' ', "'", '’', ...(point === ',' && body.includes(point) ? ['.'] : [])]
  // One kind of separator only: "1,234 567" is two numbers.
  const separator = /\D/.exec(whole)?.[0]
  const grouped = separator && allowed.includes(separator) ? whole.replaceAll(separator, '_') : whole
  const grouping = new RegExp(`^(\\d*|[1-9]\\d{0,2}((_\\d{3})*|(_\\d{${groupSize}})*)_\\d{3})$`)
  if (rest.length || !grouping.test(grouped) || !/^\d*$/.test(fraction)) return undefined
  return `${grouped.replaceAll('_', '') || 0}.${fraction}`
}

/** Reads a number as the locale writes it, with every digit. Whatever could mean two numbers is refused. */
export function parseDigits(input: string, locale: string, style: NumberStyle = {}): DigitsReading {
  if (input.length > MAX_LENGTH || hasSeveralCells(input)) return { problem: 'notNumber' }
  const text = plainCharacters(input).toLowerCase()
  if (!text) return { digits: null }
  const symbols = numberSymbols(locale, style)
  const { negative, body } = splitSign(text, symbols)
  // "12,-" is how a price without cents is written in German.
  const match = /^([\d.,'’ ٫٬،]+?)(?:[.,]-{1,2}|e([+-]?\d{1,3}))?$/.exec(body)
  if (!match || !/\d/.test(match[1]!)) return { problem: 'notNumber' }
  const digits = toCanonical(match[1]!, symbols)
  if (!digits) return { problem: 'ambiguousNumber' }
  const exponent = Number(match[2] ?? 0) - (style.percent ? 2 : 0)
  if (Math.abs(exponent) > MAX_EXPONENT) return { problem: 'tooManyDigits' }
  return { digits: plainDigits(`${negative ? '-' : ''}${digits}e${exponent}`) }
}

/** `undefined` if a number would round it. */
export function toExactNumber(digits: string): number | undefined {
  const value = Number(digits)
  return Number.isFinite(value) && plainDigits(value) === digits ? value : undefined
}
