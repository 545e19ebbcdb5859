type Leaf = string | number | bigint | boolean | symbol | Date | Blob | ((...args: never[]) => unknown)

type PathsOf<T, Depth extends unknown[]> = unknown extends T
  ? string
  : T extends Leaf | null | undefined
    ? never
    : Depth['length'] extends 5
      ? string
      : T extends readonly (infer Item)[]
        ? `${number}` | `${number}.${PathsOf<Item, [...Depth, 0]>}`
        : { [Key in keyof T & string]-?: Key | `${Key}.${PathsOf<T[Key], [...Depth, 0]>}` }[keyof T & string]

/** Every dotted path into a model, such as `address.city` or `lines.0.price`. Five levels are checked. */
export type FieldPath<TModel> = PathsOf<TModel, []> & string

type Child<T, Key> = T extends readonly (infer Item)[] ? Item : Key extends keyof T ? T[Key] : unknown

/** The type of the value at a path. */
export type FieldValue<TModel, Path> = Path extends `${infer Key}.${infer Rest}`
  ? FieldValue<NonNullable<Child<TModel, Key>>, Rest>
  : Child<TModel, Path>

type Container = Record<string, unknown>

const FORBIDDEN = ['__proto__', 'constructor', 'prototype']
const MAX_DEPTH = 32

/** Writes `lines[0].price` as `lines.0.price`. */
export const normalizePath = (path: string): string =>
  path.includes('[') ? path.replace(/\[(\d+)\]/g, '.$1') : path

/** The keys along a path. It throws for a path that is malformed or would reach a prototype. */
export function parsePath(path: string): string[] {
  const keys = normalizePath(path).split('.', MAX_DEPTH + 1)
  const refuse = (reason: string) => new TypeError(`Strapvue: the field path "${path}" ${reason}.`)
  if (keys.length > MAX_DEPTH) throw refuse(`is more than ${MAX_DEPTH} levels deep`)
  for (const key of keys) {
    if (!key) throw refuse('has an empty part')
    if (FORBIDDEN.includes(key)) throw refuse(`may not contain "${key}"`)
  }
  return keys
}

export function readKeys(model: unknown, keys: readonly string[]): unknown {
  let value = model
  for (const key of keys) value = (value as Container | null | undefined)?.[key]
  return value
}

export const getPath = (model: unknown, path: string): unknown => readKeys(model, parsePath(path))

export const parentPath = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('.')))

/** The path with `*` for each index. */
export const anyRow = (path: string): string => path.replace(/(^|\.)\d+(?=\.|$)/g, '$1*')
