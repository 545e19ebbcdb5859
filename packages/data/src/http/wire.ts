import { decimalValue, toDecimal } from '@strapvue/query/decimal.ts'
import { decimalAsText } from '@strapvue/query/values.ts'
import { SourceError } from '../errors.ts'
import { MAX_NESTING } from '../limits.ts'
import type { Row } from '../source.ts'
import { stateOf } from '../values/instances.ts'
import { isRecord } from '../values/kinds.ts'

export const WIRE_VERSION = 1

/** Room for the envelope around a record, and for a filter's groups. */
const MAX_DEPTH = MAX_NESTING + 8
const tooDeep = () => new SourceError(400, `The data nests deeper than the limit of ${MAX_NESTING} levels.`)

const mapValues = (record: Row, change: (value: unknown) => unknown): Row =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]))

const tagOf = (record: Row) => {
  const names = Object.keys(record)
  return names.length === 1 && Object.hasOwn(TAGS, names[0]!) ? names[0] : undefined
}

const TAGS: Record<string, (held: unknown, depth: number) => unknown> = {
  $bigint: (text) => (/^-?\d{1,400}$/.test(String(text)) ? BigInt(String(text)) : undefined),
  $date: (text) => (typeof text === 'string' ? new Date(text) : undefined),
  $number: (text) => (/^(NaN|-?Infinity)$/.test(String(text)) ? Number(text) : undefined),
  $object: (held, depth) => (isRecord(held) ? mapValues(held, (part) => untag(part, depth + 1)) : undefined),
}

function tag(given: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw tooDeep()
  const value = decimalAsText(given)
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) }
  if (typeof value !== 'object' || !value) return value
  if (value instanceof Date) return { $date: value.toJSON() ?? '' }
  if (Array.isArray(value)) return value.map((part) => tag(part, depth + 1))
  if ('toJSON' in value) return value
  // JSON would make `{}` of a file, a set or bytes.
  if (!isRecord(value))
    throw new TypeError(
      `Strapvue: a source cannot send a ${Object.prototype.toString.call(value).slice(8, -1)}.`,
    )
  const record = mapValues(stateOf(value), (part) => tag(part, depth + 1))
  return tagOf(record) ? { $object: record } : record
}

function untag(value: unknown, depth = 0): unknown {
  if (depth > MAX_DEPTH) throw tooDeep()
  if (Array.isArray(value)) return value.map((part) => untag(part, depth + 1))
  if (!isRecord(value)) return value
  const name = tagOf(value)
  if (!name) return mapValues(value, (part) => untag(part, depth + 1))
  const found = TAGS[name]!(value[name], depth)
  if (found === undefined) throw new SourceError(400, `A ${name} holds something else.`)
  return found
}

/** A program in another language may write a number with more digits than JavaScript's hold. */
function keepDigits(text: string): string {
  if (!/[\d.]{16}/.test(text)) return text
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*(?:e[+-]?\d+)?/gi, (token) => {
    if (!/^-?[\d.]{16,400}$/.test(token) || String(Number(token)) === token) return token
    return JSON.stringify(decimalValue(toDecimal(token)))
  })
}

export const writeWire = (value: unknown): string => JSON.stringify(tag(value))

export const readWire = (text: string): unknown => untag(JSON.parse(keepDigits(text)))
