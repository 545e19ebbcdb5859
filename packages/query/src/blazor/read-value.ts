import { readStamp } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import type { QueryValue } from '../query.ts'
import { toTime } from '../values.ts'

type Reader = (value: unknown) => QueryValue | undefined

const text: Reader = (value) => (typeof value === 'string' ? value : undefined)
const integer: Reader = (value) =>
  typeof value === 'bigint' || Number.isSafeInteger(value) ? (value as number | bigint) : undefined
const decimal: Reader = (value) =>
  typeof value === 'number' || typeof value === 'bigint' ? value : undefined
const moment: Reader = (value) => {
  const stamp = readStamp(value)
  return stamp?.zoned ? new Date(stamp.time) : stamp && (value as string)
}

const SYSTEM_TYPES: [RegExp, Reader][] = [
  [/^(String|Char|Guid)$/, text],
  [/^(S?Byte|U?Int(16|32|64|128))$/, integer],
  [/^(Half|Single|Double|Decimal)$/, decimal],
  [/^Boolean$/, (value) => (typeof value === 'boolean' ? value : undefined)],
  [/^(DateTime|DateTimeOffset|DateOnly)$/, moment],
  [/^(TimeOnly|TimeSpan)$/, toTime],
  [/^DayOfWeek$/, (value) => integer(value) ?? text(value)],
]

/** Keeps the digits of an `Int64` that a number would round, where the runtime shows a reviver its source. */
export function keepBigIntegers(_key: string, value: unknown, context?: { source?: string }): unknown {
  const rounded = typeof value === 'number' && !Number.isSafeInteger(value)
  return rounded && /^-?\d+$/.test(context?.source ?? '') ? BigInt(context!.source!) : value
}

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
