import type { FieldType } from '@strapvue/query/field-type.ts'
import type { Option } from '../select/options.ts'
import { dateFormat, numberFormat } from '../input/intl-cache.ts'

/** The keys of an `EditorItem` that decide how a value is written. */
export interface ValueFormat<TModel> {
  type?: FieldType
  currency?: string
  percent?: boolean
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: never, model: TModel) => string)
}

export interface FormatContext {
  locale: string
  yes: string
  no: string
  /** The resolved lookup, whose labels stand for the values. */
  options?: readonly Option[]
}

const DATE_STYLES = {
  date: { dateStyle: 'medium' },
  datetime: { dateStyle: 'medium', timeStyle: 'short' },
  time: { timeStyle: 'short' },
} as const

/** The type that a value suggests. */
export function inferType(value: unknown): FieldType {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'boolean') return 'boolean'
  if (Array.isArray(value)) return 'list'
  if (value instanceof Date) return 'datetime'
  if (typeof value !== 'string') return 'text'
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return 'date'
  if (/^\d{4}-\d\d-\d\dT\d\d:\d\d/.test(value)) return 'datetime'
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(value) ? 'time' : 'text'
}

function formatDate(value: unknown, locale: string, options: Intl.DateTimeFormatOptions) {
  const text = String(value)
  // A date or time without a zone is the same everywhere, so it is read and written as UTC.
  const isTime = /^\d\d:\d\d(:\d\d)?$/.test(text)
  const floating = isTime || /^\d{4}-\d\d-\d\d([T ][\d:.]+)?$/.test(text)
  const withTime = isTime ? `1970-01-01T${text}` : text.length > 10 ? text.replace(' ', 'T') : `${text}T00:00`
  const date = new Date(floating ? `${withTime}Z` : (value as string | number | Date))
  if (Number.isNaN(date.getTime())) return text
  // Engines differ in the spaces they put in, which would break hydration.
  return dateFormat(locale, floating ? { ...options, timeZone: 'UTC' } : options)
    .format(date)
    .replace(/[\u202f\u2009]/g, ' ')
}

/** Makes the function that writes a field's values as text. Empty gives `''`. */
export function createFormatter<TModel>(
  { type, currency, percent, format }: ValueFormat<TModel>,
  { locale, yes, no, options }: FormatContext,
): (value: unknown, model: TModel) => string {
  if (typeof format === 'function')
    return (value, model) => (value == null ? '' : format(value as never, model))
  const labels = options && new Map(options.map(({ value, label }) => [value, label]))
  let numbers: Intl.NumberFormat | undefined
  const numberStyle: Intl.NumberFormatOptions = currency
    ? { style: 'currency', currency }
    : { style: percent ? 'percent' : 'decimal', maximumFractionDigits: 10 }

  return function write(value: unknown): string {
    const label = labels?.get(value)
    if (label !== undefined) return label
    if (value == null || value === '') return ''
    if (Array.isArray(value)) return value.map(write).join(', ')
    if (typeof value === 'boolean') return value ? yes : no
    const kind = type ?? inferType(value)
    if (kind === 'date' || kind === 'datetime' || kind === 'time')
      return formatDate(
        value,
        locale,
        (format as Intl.DateTimeFormatOptions | undefined) ?? DATE_STYLES[kind],
      )
    if ((kind !== 'number' && kind !== 'integer') || Number.isNaN(Number(value))) return String(value)
    numbers ??= numberFormat(locale, { ...numberStyle, ...(format as Intl.NumberFormatOptions | undefined) })
    return numbers.format(value as number)
  }
}
