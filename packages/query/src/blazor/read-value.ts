import { readStamp } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import type { QueryValue } from '../query.ts'
import { toComparable, toTime } from '../values.ts'

type Reader = (value: unknown) => QueryValue | undefined

/** The decimals of a written time that are below a millisecond. */
export const finerDigits = (value: unknown): string =>
  (typeof value === 'string' && /:\d\d\.\d{3}(\d*[1-9])/.exec(value)?.[1]) || ''

const text: Reader = (value) => (typeof value === 'string' ? value : undefined)
const integer: Reader = (value) =>
  typeof value === 'bigint' || Number.isSafeInteger(value) ? (value as number | bigint) : undefined
const decimal: Reader = toComparable.number
const float: Reader = (value) => (decimal(value) === undefined ? undefined : Number(value))
const moment: Reader = (value) => {
  const stamp = readStamp(value)
  // A Date would drop the digits below a millisecond.
  return stamp?.zoned && !finerDigits(value) ? new Date(stamp.time) : stamp && (value as string)
}
const time: Reader = (value) => (finerDigits(value) && toTime(value) ? (value as string) : toTime(value))
const span: Reader = (value) => time(value) ?? (toComparable.time(value) ? text(value) : undefined)

const SYSTEM_TYPES: [RegExp, Reader][] = [
  [/^(String|Char|Guid)$/, text],
  [/^(S?Byte|U?Int(16|32|64|128))$/, integer],
  [/^(Half|Single|Double)$/, float],
  [/^Decimal$/, decimal],
  [/^Boolean$/, (value) => (typeof value === 'boolean' ? value : undefined)],
  [/^(DateTime|DateTimeOffset|DateOnly)$/, moment],
  [/^TimeOnly$/, time],
  [/^TimeSpan$/, span],
  [/^DayOfWeek$/, (value) => integer(value) ?? text(value)],
]

const TEXT_OR_LONG_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.]{15,}(?:[eE][+-]?\d+)?/g

/** As `JSON.parse`, but what a number would round comes as a `bigint`, or as text if it has decimals. */
export function parseExactly(json: string): unknown {
  // For its errors, which name places in the text as it was sent.
  JSON.parse(json)
  const marked = json.replace(TEXT_OR_LONG_NUMBER, (token) =>
    token[0] === '"' ? token : `{"$digits":"${token}"}`,
  )
  return JSON.parse(marked, (_key, value) =>
    typeof value?.$digits === 'string' ? (toComparable.number(value.$digits) ?? value.$digits) : value,
  )
}

/** Whether a .NET type name says that the property is no string. A string may stand for any type. */
export const isValueType = (tag: unknown) => typeof tag === 'string' && !/^\s*System\.String\b/.test(tag)

export const isEnum = (tag: unknown) => typeof tag === 'string' && !/^\s*System\.(?!DayOfWeek\b)/.test(tag)

export const isGuid = (tag: unknown) => typeof tag === 'string' && /^\s*System\.Guid\b/.test(tag)

/** Reads a value by its .NET type name. The name only picks from the list above; nothing is looked up by it. */
export function readTypedValue(value: unknown, tag: unknown, path: string): QueryValue {
  if (tag == null) {
    if (typeof value === 'object')
      throw new QueryError(path, `expected a single value, found ${quote(value)}`)
    return value as QueryValue
  }
  if (typeof tag !== 'string') throw new QueryError(path, `expected a .NET type name, found ${quote(tag)}`)
  const name = tag.split(',')[0]!.trim()
  // A type of the app's own can only be an enum, whose members travel as numbers or names.
  const read = name.startsWith('System.')
    ? SYSTEM_TYPES.find(([pattern]) => pattern.test(name.slice('System.'.length)))?.[1]
    : (member: unknown) => integer(member) ?? text(member)
  if (!read) throw new QueryError(path, `values of the .NET type ${quote(name)} are not supported`)
  const result = read(value)
  if (result === undefined)
    throw new QueryError(path, `${quote(value)} cannot be read exactly as ${quote(name)}`)
  return result
}

/** .NET parses text as the property's type: a number may have spaces around it, and only "true" is true. */
export function readTextAs(type: string, value: QueryValue, path: string): QueryValue {
  if (typeof value !== 'string') return value
  if (type === 'number' || type === 'integer') return value.trim() || value
  if (type === 'boolean' && toComparable.boolean(value) && !/^true$/i.test(value.trim()))
    throw new QueryError(path, `BootstrapBlazor reads ${quote(value)} as false; send true or false`)
  return value
}
