import { compareDecimals, decimalValue, toDecimal } from './decimal.ts'
import type { FieldType } from './field-type.ts'
import { isTemporal } from './fields.ts'
import { numberAsDate, readStamp } from './moments.ts'

/** Whether a value counts as empty: `null`, `undefined`, `''`, `NaN`, an invalid date or an empty list. */
export function isBlank(value: unknown): boolean {
  if (value == null || value === '') return true
  if (typeof value !== 'object') return Number.isNaN(value)
  return Array.isArray(value) ? value.length === 0 : value instanceof Date && Number.isNaN(value.getTime())
}

type Holder = Record<string, unknown> | null | undefined

/** A function that reads a dotted path. A key that itself has the dots, as SQL aliases do, works too. */
export function fieldReader(path: string): (row: unknown) => unknown {
  if (!path.includes('.')) return (row) => (row as Holder)?.[path]
  const keys = path.split('.')
  return (row) => keys.reduce((holder, key) => (holder as Holder)?.[key], row) ?? (row as Holder)?.[path]
}

const INTEGER = /^[+-]?\d+$/
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

/** A `Decimal` of decimal.js, big.js or Prisma stands for its text. */
export const decimalAsText = (value: unknown) =>
  typeof value === 'object' && value && 'toFixed' in value ? String(value) : value

/** Drivers hand big integers and decimals over as text. A `bigint` comes back only where a number would round. */
export function toNumeric(given: unknown): number | bigint | undefined {
  if (typeof given === 'number') return Number.isNaN(given) ? undefined : given
  const value = decimalAsText(given)
  if (typeof value !== 'bigint' && !(typeof value === 'string' && DECIMAL.test(value))) return undefined
  const number = Number(value)
  if (!Number.isFinite(number)) return undefined
  if (Number.isSafeInteger(number)) return number
  return typeof value === 'bigint' || INTEGER.test(value) ? BigInt(value) : number
}

/** As `toNumeric`, but a decimal that a number would round stays text. */
function toExactNumeric(given: unknown): number | bigint | string | undefined {
  const value = decimalAsText(given)
  const number = toNumeric(value)
  if (number === undefined || typeof value !== 'string' || value.length < 16) return number
  const exact = decimalValue(toDecimal(value))
  return typeof exact === 'string' && !exact.includes('.') ? BigInt(exact) : exact
}

export const compareNatively = (left: Scalar, right: Scalar) => (left < right ? -1 : left > right ? 1 : 0)

/** Orders what `toComparable` gives for numbers. */
export const compareNumerics = (left: Scalar, right: Scalar) =>
  typeof left === 'string' || typeof right === 'string'
    ? Number(left) - Number(right) || compareDecimals(left, right)
    : compareNatively(left, right)

function toMilliseconds(value: unknown): number | undefined {
  const stamp = readStamp(value)
  return stamp && stamp.time + (stamp.micros ?? 0) / 1000
}

export function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  const text = typeof value === 'object' ? '' : String(value).toLowerCase()
  return text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined
}

/** `HH:mm:ss` with the decimals that it needs, which sorts as text. */
export function toTime(value: unknown): string | undefined {
  const parts =
    typeof value === 'string' && /^((?:[01]\d|2[0-3]):[0-5]\d)(?:(:[0-5]\d)(?:(\.\d{1,6})\d*)?)?$/.exec(value)
  return parts ? parts[1]! + (parts[2] ?? ':00') + (parts[3]?.replace(/\.?0*$/, '') ?? '') : undefined
}

/** A .NET `TimeSpan`, which may be negative or have days. */
export const SPAN = /^(-?)(?:(\d{1,8})\.)?(\d\d:\d\d:\d\d(?:\.\d+)?)$/

/** As `toTime`, and for a span beyond one day a text that sorts before or after every time. */
function toTimeKey(value: unknown): string | undefined {
  const [, minus, days = '', clock] = SPAN.exec(String(value)) ?? []
  const time = toTime(clock ?? value)
  if (!time || !(minus || Number(days))) return time
  const key = days.padStart(8, '0') + time
  return minus ? `-${key.replace(/\d/g, (digit) => `${9 - Number(digit)}`)}~` : `~${key}`
}

export function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value || undefined
  if (isBlank(value)) return undefined
  return value instanceof Date ? value.toISOString() : String(value)
}

export type Scalar = string | number | bigint | boolean

const toElement = (value: unknown) =>
  typeof value === 'bigint' ? toNumeric(value) : typeof value === 'object' ? undefined : (value as Scalar)

/** For each type, a function that gives a value in the form that compares, or `undefined` if it has none. */
export const toComparable: Record<FieldType, (value: unknown) => Scalar | undefined> = {
  text: toText,
  number: toExactNumeric,
  integer: toExactNumeric,
  boolean: toBoolean,
  time: toTimeKey,
  date: toMilliseconds,
  datetime: toMilliseconds,
  list: toElement,
}

/** As `toComparable`, for what rows hold. */
export const orderKeyOf = (type: FieldType) =>
  isTemporal(type) ? (value: unknown) => toMilliseconds(numberAsDate(value)) : toComparable[type]

function typeOfValue(value: unknown): FieldType {
  if (typeof value === 'number' || typeof value === 'bigint' || decimalAsText(value) !== value)
    return 'number'
  if (typeof value === 'boolean') return 'boolean'
  if (Array.isArray(value)) return 'list'
  const stamp = readStamp(value)
  return stamp ? (stamp.wholeDay ? 'date' : 'datetime') : 'text'
}

const SAMPLE_SIZE = 20

/** The type that the first values of a field agree on, text if they do not, and `undefined` if all are blank. */
export function inferType(rows: readonly unknown[], field: string): FieldType | undefined {
  const read = fieldReader(field)
  const types = new Set<FieldType>()
  for (let index = 0, seen = 0; index < rows.length && seen < SAMPLE_SIZE; index++) {
    const value = read(rows[index])
    if (isBlank(value)) continue
    types.add(typeOfValue(value))
    seen++
  }
  if (types.has('datetime')) types.delete('date')
  return types.size > 1 ? 'text' : [...types][0]
}
