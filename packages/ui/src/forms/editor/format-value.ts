import type { FieldType } from '@strapvue/query/field-type.ts'
import { fitToMode } from '@strapvue/data/values/iso.ts'
import { instantOf, toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { clockOfTime } from '@strapvue/data/values/stored-time.ts'
import { dateFormat, numberFormat } from '../input/intl-cache.ts'
import { createOptionFinder } from '../select/find-option.ts'
import type { Option } from '../select/options.ts'

/** The keys of an `EditorItem` that decide how a value is written. */
export interface ValueFormat<TModel> {
  type?: FieldType
  currency?: string
  percent?: boolean
  precision?: number
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: never, model: TModel) => string)
}

export interface FormatContext {
  locale: string
  yes: string
  no: string
  /** The zone that instants are shown in. By default the machine's. */
  timeZone?: string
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
  if (/^\d{4}-\d\d-\d\d(T\d\d:\d\d| \d\d:\d\d:\d\d[\d.:+-]*$)/.test(value)) return 'datetime'
  return /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(value) ? 'time' : 'text'
}

function formatDate(
  value: unknown,
  { locale, timeZone }: FormatContext,
  options: Intl.DateTimeFormatOptions,
) {
  const instant = typeof value === 'number' ? value : instantOf(value)
  const clock = instant === undefined && clockOfTime(value)
  const wall = instant === undefined && (toLocalIso(value) ?? (clock && `1970-01-01T${clock}`))
  const fraction = wall ? (/\.\d{1,3}/.exec(String(value))?.[0] ?? '') : ''
  // A date or time without a zone is the same everywhere, so it is read and written as UTC.
  const date = new Date(
    instant ?? (wall ? `${fitToMode(wall, 'datetime', true)}${fraction}Z` : String(value)),
  )
  // `Date` would make some other day of 31 February, or of any text with a number in it.
  const isReadable = instant !== undefined || wall || /\d\d:\d\d:\d\d (GMT|UTC)/.test(String(value))
  if (!isReadable || Number.isNaN(date.getTime())) return String(value)
  // Engines differ in the spaces they put in, which would break hydration.
  return dateFormat(locale, { ...options, timeZone: wall ? 'UTC' : (options.timeZone ?? timeZone) })
    .format(date)
    .replace(/[\u202f\u2009]/g, ' ')
}

/** Makes the function that writes a field's values as text. Empty gives `''`. */
export function createFormatter<TModel>(
  { type, currency, percent, precision, format }: ValueFormat<TModel>,
  context: FormatContext,
): (value: unknown, model: TModel) => string {
  if (typeof format === 'function')
    return (value, model) => (value == null ? '' : format(value as never, model))
  const { locale, yes, no, options } = context
  const findOption = options && createOptionFinder(options)
  const own = format as Intl.NumberFormatOptions | undefined
  // A notation such as `compact` is there to shorten, and has its own rounding.
  const maximumFractionDigits = (own?.notation ?? 'standard') === 'standard' ? 10 : undefined
  const numberStyle: Intl.NumberFormatOptions = {
    ...(currency
      ? { style: 'currency', currency }
      : { style: percent ? 'percent' : 'decimal', maximumFractionDigits }),
    ...(precision !== undefined && { minimumFractionDigits: precision, maximumFractionDigits: precision }),
    ...own,
  }
  const isNumberField = !!currency || !!percent || precision !== undefined
  let numbers: Intl.NumberFormat | undefined

  return function write(value: unknown): string {
    const label = findOption?.(value)?.label
    if (label !== undefined) return label
    if (value == null || value === '') return ''
    if (Array.isArray(value)) return value.map(write).join(', ')
    if (typeof value === 'boolean') return value ? yes : no
    const kind = type ?? (isNumberField ? 'number' : inferType(value))
    if (kind === 'date' || kind === 'datetime' || kind === 'time')
      return formatDate(
        value,
        context,
        (format as Intl.DateTimeFormatOptions | undefined) ?? DATE_STYLES[kind],
      )
    if ((kind !== 'number' && kind !== 'integer') || Number.isNaN(Number(value))) return String(value)
    // `Intl` writes a decimal that is given as text with all its digits.
    return (numbers ??= numberFormat(locale, numberStyle)).format(value as number)
  }
}
