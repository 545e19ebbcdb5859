import { decimalValue, toDecimal } from '../decimal.ts'
import type { FieldType } from '../field-type.ts'
import { type QueryField, typeOf } from '../fields.ts'
import { readStamp, wallOf } from '../moments.ts'
import { toBoolean, toNumeric, toTime } from '../values.ts'
import type { StoredType } from './dialect.ts'
import { dayText, microText, shortestReal } from './sql-parts.ts'

/** How one column's values are to come out. */
interface ValueForm {
  /** Missing for a key that is not a field. */
  field?: QueryField
  stored?: StoredType
  timeZone?: string
}

export const TYPES: Partial<Record<StoredType['kind'], FieldType>> = {
  integer: 'number',
  decimal: 'number',
  real: 'number',
  double: 'number',
  boolean: 'boolean',
  day: 'date',
  wall: 'datetime',
  instant: 'datetime',
  time: 'time',
}

export const fitForJson = (value: unknown) => (typeof value === 'bigint' ? decimalValue([value, 0]) : value)

const SHORT_DECIMAL = /^-?\d{1,9}(\.\d{1,4})?$/

function toNumber(value: unknown, kind?: StoredType['kind']): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (kind !== 'real' && typeof value === 'string' && SHORT_DECIMAL.test(value)) return Number(value)
  if (toNumeric(value) === undefined) return value
  if (kind === 'real') return shortestReal(Number(value))
  if (kind === 'double' || (typeof value === 'string' && value.length < 16 && !/e/i.test(value)))
    return Number(value)
  return decimalValue(toDecimal(value))
}

const BLANK_VALUE = /^(NaN$|0000-00-00)/
const DAY_TEXT = /^\d{4}-\d\d-\d\d$/
const WHOLE_SECOND = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/
const ISO_INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/
const WALL_OR_UTC = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:\.(\d{1,6}))?(Z?)$/

/** Three decimals or six. An instant always has some, as from `toISOString`. */
function stampText([, day, clock, decimals = '', zone]: string[]): string {
  const micros = decimals.padEnd(6, '0')
  const fraction = `.${micros.endsWith('000') ? micros.slice(0, 3) : micros}`
  return `${day}T${clock}${zone || fraction !== '.000' ? fraction : ''}${zone}`
}

function toMoment(value: unknown, type: FieldType, timeZone?: string): unknown {
  // Nearly all values are in these forms, and need no arithmetic.
  if (type === 'date' && typeof value === 'string' && DAY_TEXT.test(value)) return value
  const parts = type === 'datetime' && typeof value === 'string' && WALL_OR_UTC.exec(value)
  if (parts) return stampText(parts)

  const stamp = readStamp(value)
  if (!stamp) return value
  if (type === 'date') return stamp.wholeDay ? value : dayText(wallOf(stamp, timeZone))
  const other = WALL_OR_UTC.exec(
    microText({ wall: stamp.time, micros: stamp.micros }) + (stamp.zoned ? 'Z' : ''),
  )
  return other ? stampText(other) : value
}

/** Gives a number that a double would round as text, and tells `onLong` of it. What is not JSON stays as it is. */
export function readJson(
  text: string,
  onLong?: (digits: string, holder: unknown, name: string) => void,
): unknown {
  function keepDigits(this: unknown, name: string, entry: unknown, context?: { source?: string }) {
    if (typeof entry !== 'number' || !context?.source) return entry
    const exact = toNumber(context.source)
    if (typeof exact === 'string') onLong?.(exact, this, name)
    return exact
  }
  try {
    return JSON.parse(text, keepDigits)
  } catch {
    return text
  }
}

function toList(value: unknown): unknown {
  if (value === 'null') return null
  return typeof value === 'string' && value.startsWith('[') ? readJson(value) : value
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** Bytes that are not text stay bytes. */
function decode(value: unknown): unknown {
  try {
    return value instanceof Uint8Array ? UTF8.decode(value) : value
  } catch {
    return value
  }
}

/** From the driver's value, or the database's exact text where there is one. What does not fit is left as it is. */
export type Normalizer = (given: unknown, text?: string | null) => unknown

function converterOf(
  type: FieldType,
  { stored, timeZone }: ValueForm,
): (value: unknown, given: unknown) => unknown {
  const isInstant = stored?.kind === 'instant'
  const moment = (value: unknown) =>
    toMoment(
      isInstant && typeof value === 'string' && /[T ][\d:.]+$/.test(value) ? `${value}Z` : value,
      type,
      timeZone,
    )
  switch (type) {
    case 'text':
      return (value, given) =>
        typeof given === 'string' && stored?.kind !== 'text'
          ? given
          : typeof value === 'object'
            ? value
            : String(value)
    case 'number':
    case 'integer':
      return (value) => toNumber(value, stored?.kind)
    case 'boolean':
      return (value) => toBoolean(value) ?? value
    case 'time':
      return (value) => toTime(value) ?? value
    case 'list':
      return toList
    case 'date':
      return moment
    case 'datetime':
      return (value) => {
        if (typeof value !== 'string') return moment(value)
        if (WHOLE_SECOND.test(value))
          return `${value.slice(0, 10)}T${value.slice(11)}${isInstant ? '.000Z' : ''}`
        return ISO_INSTANT.test(value) ? value : moment(value)
      }
  }
}

export function normalizerOf(form: ValueForm): Normalizer {
  const { field, stored } = form
  const declared = field && (field.type ?? (typeOf(field) === 'text' ? undefined : typeOf(field)))
  const type = declared ?? (field && stored && TYPES[stored.kind])
  // MariaDB's JSON is a `longtext`.
  const mayBeJson = /^(jsonb?|longtext)$/.test(stored?.name ?? '')
  // The app knows its keys as its driver gives them, so one changes only where that form loses something.
  function keepForm(value: unknown, given: unknown) {
    if (given instanceof Date)
      return converterOf(stored?.kind === 'day' ? 'date' : 'datetime', form)(value, given)
    // The driver has parsed it, and rounded its numbers.
    if (mayBeJson && typeof value === 'string' && typeof given !== 'string') return readJson(value)
    const isRounded =
      typeof given === 'number' && !Number.isSafeInteger(given) && /^-?\d+$/.test(String(value))
    return isRounded ? value : fitForJson(given)
  }
  const convert = type ? converterOf(type, form) : keepForm
  const holdsText = field && stored && (stored.kind !== 'bytes' || type === 'text')
  return (sent, text) => {
    const given = holdsText && text == null ? decode(sent) : sent
    const value = text ?? fitForJson(given)
    const isBlank = value == null || (field && stored?.hasBlankValue && BLANK_VALUE.test(String(value)))
    return isBlank ? null : convert(value, given)
  }
}
