// A number in JSON that a double would round is read as text. Written back, it must be a number again.
import { readJson } from '@strapvue/query/kysely/normalize.ts'
import { isContainer } from '../values/kinds.ts'

const { rawJSON } = JSON as unknown as { rawJSON: (text: string) => unknown }

/** A list's entries move, so they are known by their digits alone. */
const placeOf = (holder: unknown, name: string, digits: string) =>
  `${Array.isArray(holder) ? '' : name}:${digits}`

export const mayHoldLongNumber = (value: unknown): boolean =>
  isContainer(value) && /"-?[\d.]{16}/.test(writeJson(value))

export function longNumbersIn(json: string): Set<string> {
  const places = new Set<string>()
  readJson(json, (digits, holder, name) => places.add(placeOf(holder, name, digits)))
  return places
}

export const writeJson = (value: unknown, longNumbers?: Set<string>): string =>
  JSON.stringify(value, function (this: unknown, name, given) {
    const part = typeof given === 'bigint' ? String(given) : given
    return typeof part === 'string' && longNumbers?.has(placeOf(this, name, part)) ? rawJSON(part) : part
  })
