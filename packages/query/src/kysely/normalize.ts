import { decimalValue, toDecimal } from '../decimal.ts'
import type { FieldType } from '../field-type.ts'
import { type QueryField, typeOf } from '../fields.ts'
import { readStamp, wallOf } from '../moments.ts'
import { toBoolean, toNumeric, toTime } from '../values.ts'
import type { StoredType } from './dialect.ts'
import { dayText, microText, shortestReal } from './sql-parts.ts'

/** How one column's values are to come out. */
export interface Form {
  /** Missing for a key that is not a field. */
  field?: QueryField
  stored?: StoredType
  timeZone?: string
}

const TYPES: Partial<Record<StoredType['kind'], FieldType>> = {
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

function toNumber(value: unknown, kind?: StoredType['kind']): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (toNumeric(value) === undefined) return value
  if (kind === 'real') return shortestReal(Number(value))
  if (kind === 'double' || (typeof value === 'string' && value.length < 16 && !/e/i.test(value)))
    return Number(value)
  return decimalValue(toDecimal(value))
}

function toMoment(value: unknown, type: FieldType, timeZone?: string): unknown {
  const stamp = readStamp(value)
  if (!stamp) return value
  if (type === 'date') return stamp.wholeDay ? value : dayText(wallOf(stamp, timeZone))
  const text = microText({ wall: stamp.time, micros: stamp.micros })
  return stamp.zoned ? `${text.replace(/000$/, '')}Z` : text.replace(/(\.000)?000$/, '')
}

function toList(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('[')) return value
  const keepDigits = (_: string, entry: unknown, context?: { source?: string }) =>
    typeof entry === 'number' && context?.source ? toNumber(context.source) : entry
  try {
    return JSON.parse(value, keepDigits)
  } catch {
    return value
  }
}

/** From the driver's value, or the database's exact text where there is one. What does not fit is left as it is. */
export function normalizeValue(given: unknown, text: string | null | undefined, form: Form): unknown {
  const { field, stored, timeZone } = form
  const value = text ?? fitForJson(given)
  if (value == null) return null
  const isRounded = typeof given === 'number' && !Number.isSafeInteger(given) && /^-?\d+$/.test(text ?? '')
  const declared = field && (field.type ?? (typeOf(field) === 'text' ? undefined : typeOf(field)))
  // The app knows its keys as its driver gives them, so one changes only where that form loses something.
  const inferred = stored && (field || given instanceof Date) ? TYPES[stored.kind] : undefined
  const type = declared ?? inferred
  switch (type) {
    case undefined:
      return isRounded || given instanceof Date ? value : fitForJson(given)
    case 'text':
      return typeof given === 'string' ? given : typeof value === 'object' ? value : String(value)
    case 'number':
    case 'integer':
      return toNumber(value, stored?.kind)
    case 'boolean':
      return toBoolean(value) ?? value
    case 'time':
      return toTime(value) ?? value
    case 'list':
      return toList(value)
    default:
      return toMoment(value, type, timeZone)
  }
}
