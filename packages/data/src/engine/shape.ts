import { findField } from '@strapvue/query/fields.ts'
import { fieldReader } from '@strapvue/query/values.ts'
import type { Row, SourceField } from '../source.ts'
import { dataOf, stateOf } from '../values/instances.ts'
import { isContainer, isRecord } from '../values/kinds.ts'
import { parsePath } from '../values/path.ts'

/** Values by the whole name of their field, such as `address.city`. */
export type Flat = Row

/** A deep copy, so that nobody holds on to what a source stores. */
export function copyValue<T>(value: T, seen = new Map<unknown, unknown>()): T {
  if (value instanceof Date) return new Date(value) as T
  if (!isContainer(value) || (isRecord(value) && 'toFixed' in value)) return value
  if (seen.has(value)) return seen.get(value) as T
  const copy = (Array.isArray(value) ? [] : {}) as Row
  seen.set(value, copy)
  for (const [key, part] of Object.entries(stateOf(value)))
    if (key !== '__proto__') copy[key] = copyValue(part, seen)
  return copy as T
}

/** Writes flat values into a record, replacing the objects and lists on their way with copies. */
export function assignFlat(record: Row, values: Flat): Row {
  for (const [name, value] of Object.entries(values)) {
    const keys = name in record ? [name] : parsePath(name)
    let holder = record
    for (const key of keys.slice(0, -1)) {
      const old = holder[key]
      holder = holder[key] = (Array.isArray(old) ? [...old] : { ...(old as Row) }) as Row
    }
    holder[keys.at(-1)!] = value
  }
  return record
}

/** How records with these fields go in and out. Without fields, anything does. */
export function createShape(fields: readonly SourceField[] | undefined, keys: readonly string[]) {
  const names = fields && [...new Set([...keys, ...fields.map(({ field }) => field)])]
  const readers = names?.map((name) => [name, fieldReader(name)] as const)
  const holdsFields = (path: string) => names?.some((name) => name.startsWith(`${path}.`))

  function entriesOf(values: Row, prefix = ''): [string, unknown][] {
    return Object.entries(stateOf(values)).flatMap(([key, value]): [string, unknown][] => {
      const path = prefix + key
      if (value === undefined) return []
      const isGroup = isRecord(value) && !names?.includes(path) && holdsFields(path)
      return isGroup ? entriesOf(value, `${path}.`) : [[path, value]]
    })
  }

  /** The fields and the key of a stored row, and nothing else. */
  function pick(row: object): Flat {
    if (!readers) return dataOf(row)
    const flat: Flat = {}
    for (const [name, read] of readers) {
      const value = read(row)
      if (value !== undefined) flat[name] = value
    }
    return flat
  }

  return {
    keys,
    pick,
    fieldNamed: (name: string) => findField(fields, name),
    has: (name: string) =>
      names?.includes(name) ?? !/(^|\.)(__proto__|constructor|prototype)(\.|$)/.test(name),
    /** What a caller gave, down to the fields. Names that are no field stay, to be refused. */
    flatten: (values: Row): Flat => Object.fromEntries(entriesOf(values)),
    /** A row as callers get it. */
    expose: (row: object): Row => (readers ? assignFlat({}, copyValue(pick(row))) : copyValue(dataOf(row))),
  }
}

export type Shape = ReturnType<typeof createShape>
