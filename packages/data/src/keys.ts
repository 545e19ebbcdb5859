import { fieldReader, toText } from '@strapvue/query/values.ts'
import type { DataSource, RecordKey } from './source.ts'

type Keyed = Partial<Pick<DataSource, 'key'>>

export const keyFields = ({ key = 'id' }: Keyed): string[] => [key].flat()

export const isKeyPart = (value: unknown): value is RecordKey =>
  typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)

/** The key of a record. That of several fields is their JSON list as text, such as `[7,"DE"]`. */
export function keyOfRecord(source: Keyed, record: object): RecordKey {
  const parts = keyFields(source).map((field) => {
    const part = fieldReader(field)(record)
    if (part == null) throw new TypeError(`Strapvue: a record has no "${field}", which is its source's key.`)
    return isKeyPart(part) ? part : toText(part)!
  })
  return parts.length > 1
    ? JSON.stringify(parts, (_, part) => (typeof part === 'bigint' ? String(part) : part))
    : parts[0]!
}

/** The values of a key's fields, or `undefined` for what cannot be such a key. */
export function partsOfKey(key: unknown, count: number): RecordKey[] | undefined {
  if (count === 1) return isKeyPart(key) ? [key] : undefined
  try {
    const parts: unknown = JSON.parse(key as string)
    return Array.isArray(parts) && parts.length === count && parts.every(isKeyPart) ? parts : undefined
  } catch {
    return undefined
  }
}

/** Text that is equal for equal keys, whether a driver or an address gave 7 or "7". */
export function identityOfKey(source: Keyed, key: unknown): string {
  const { length } = keyFields(source)
  return length > 1 ? JSON.stringify(partsOfKey(key, length)?.map(String) ?? null) : String(key)
}

export const identityOfRecord = (source: Keyed, record: object) =>
  identityOfKey(source, keyOfRecord(source, record))

/** Unlike `crypto.randomUUID`, this also works on a page without HTTPS. */
export const randomId = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  )
