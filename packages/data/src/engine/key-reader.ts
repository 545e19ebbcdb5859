import { typeOf } from '@strapvue/query/fields.ts'
import { toComparable, toText } from '@strapvue/query/values.ts'
import { isKeyPart, partsOfKey } from '../keys.ts'
import type { Flat, Shape } from './shape.ts'
import type { KeyParts } from './store.ts'

/** Reads keys by the types of their fields. */
export function createKeyReader({ keys, fieldNamed }: Shape) {
  const readers = keys.map((name) => toComparable[typeOf(fieldNamed(name))])
  const partsOfRow = (row: Flat): KeyParts =>
    keys.map((name) => (isKeyPart(row[name]) ? row[name] : (toText(row[name]) ?? '')))
  const identify = (parts: KeyParts) => JSON.stringify(parts.map((part, at) => String(readers[at]!(part))))
  return {
    partsOfRow,
    identify,
    /** `undefined` for a key that no row can have. */
    parse(key: unknown): KeyParts | undefined {
      const parts = partsOfKey(key, keys.length)
      return parts?.every((part, at) => readers[at]!(part) !== undefined) ? parts : undefined
    },
    index: (rows: readonly Flat[]) => new Map(rows.map((row) => [identify(partsOfRow(row)), row])),
  }
}

export type KeyReader = ReturnType<typeof createKeyReader>
