import { isReactive, isReadonly, toRaw } from 'vue'
import { type Container, isContainer, isPlain } from './containers.ts'

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key)

/** Tells whether a form has a field at or below a path. */
export type KnowsPath = (path: string) => boolean

/** `phones.2` is a place in a list if the places before it are filled or have fields; `prices.2024` is a key. */
function fitsList(keys: readonly string[], depth: number, length: number, knows?: KnowsPath) {
  if (!isIndex(keys[depth]!)) return false
  for (let index = length; index < Number(keys[depth]); index++)
    if (!knows?.([...keys.slice(0, depth), index].join('.'))) return false
  return true
}

const originals = new WeakMap<object, object>()

/** The object that a write had to replace with this copy, or else the object itself. */
export const originalOf = (value: object): object => originals.get(value) ?? value

const describe = (value: unknown) =>
  `a ${typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value}`

/** Writes a value. What is missing on the way is created, and what is frozen or not reactive is replaced by a copy. */
export function writeKeys(model: object, keys: readonly string[], value: unknown, knows?: KnowsPath): void {
  const refuse = (depth: number, reason: string) =>
    new TypeError(
      `Strapvue: cannot write "${keys.join('.')}", because ${depth ? `"${keys[depth - 1]}"` : 'the model'} ${reason}.`,
    )

  function containerFor(held: unknown, depth: number, parent: Container): Container {
    const isEmptyList = Array.isArray(held) && !held.length
    if (held == null || held === '' || (isEmptyList && !fitsList(keys, depth, 0, knows)))
      return (fitsList(keys, depth, 0, knows) ? [] : {}) as Container
    if (!isContainer(held)) throw refuse(depth, `holds ${describe(held)}`)
    const isUnwritable = Object.isFrozen(toRaw(held)) || isReadonly(held)
    const isUnwatched = isReactive(parent) && !isReactive(held)
    if (!isPlain(held) || !(isUnwritable || isUnwatched)) return held
    const copy = (Array.isArray(held) ? [...toRaw(held)] : { ...toRaw(held) }) as Container
    originals.set(copy, originalOf(toRaw(held)))
    return copy
  }

  function write(parent: Container, depth: number, isCopy: boolean) {
    const key = keys[depth]!
    if (Array.isArray(parent)) {
      if (!fitsList(keys, depth, parent.length, knows))
        throw refuse(depth, `holds a list of ${parent.length}`)
      while (parent.length < Number(key)) parent.push(null)
    }
    if (Object.isFrozen(toRaw(parent)) || isReadonly(parent)) throw refuse(depth, 'is read-only')
    if (depth === keys.length - 1) return void (parent[key] = value)
    const held = parent[key]
    const child = containerFor(held, depth + 1, isCopy ? (model as Container) : parent)
    write(child, depth + 1, child !== held)
    if (child !== held) parent[key] = child
  }

  write(model as Container, 0, false)
}
