// A baseline is plain data that remembers which object each part was read from.
import { toRaw, unref } from 'vue'
import { type Container, isContainer, isPlain, readSafely } from './containers.ts'
import { isTied, kindOfProperty, stateKeys } from './properties.ts'
import { isBlank, sameData } from './values.ts'
import { copyLeaf, isOpaque } from './snapshot.ts'

interface Origin {
  object: object
  /** Whether it must be changed in place, since a copy would be cut off from a store, a ref or its class. */
  tied: boolean
}

const origins = new WeakMap<object, Origin>()
const originOf = (recorded: unknown) => origins.get(recorded as object)

/** The present state of a value, to compare with and to return to. */
export function record<T>(given: T, tied = false, seen = new Map<unknown, unknown>()): T {
  const value = unref(given)
  if (!isContainer(value)) return copyLeaf(value) as T
  const object = toRaw(value)
  if (seen.has(object)) return seen.get(object) as T
  const keys = stateKeys(object)
  if (!keys.length && !isPlain(object)) return object as T
  const copy = (Array.isArray(object) ? [] : {}) as Container
  seen.set(object, copy)
  origins.set(copy, { object, tied })
  for (const key of keys) {
    const child = unref(readSafely(object, key))
    copy[key] =
      typeof child === 'object' ? record(child, isContainer(child) && isTied(object, key), seen) : child
  }
  return copy as T
}

/** Two instances with equal fields may still differ in private ones. */
const textOf = (value: object) =>
  JSON.stringify((value as { toJSON?(): unknown }).toJSON?.() ?? String(value))

function propertyMatches(value: Container, recorded: Container, key: string, seen: Map<unknown, unknown>) {
  const child = readSafely(value, key)
  if (matches(child, recorded[key], seen)) return true
  // A computed value follows others, unless it only leads to an object that is edited.
  return kindOfProperty(value, key) === 'derived' && originOf(recorded[key])?.object !== toRaw(child ?? {})
}

/** Whether a value is as it was recorded. Blanks are alike, and what is computed is left out. */
export function matches(given: unknown, recorded: unknown, seen = new Map<unknown, unknown>()): boolean {
  const value = unref(given)
  if (!isContainer(value) || !isPlain(recorded) || isBlank(value)) return sameData(value, recorded)
  if (seen.get(value) === recorded) return true
  seen.set(value, recorded)
  if ((Array.isArray(value) || recorded.length !== 0) && Array.isArray(value) !== Array.isArray(recorded))
    return false
  if (Array.isArray(value) && value.length !== recorded.length) return false
  const before = originOf(recorded)?.object
  if (before && before !== toRaw(value) && !isPlain(before) && !isPlain(value))
    if (textOf(before) !== textOf(toRaw(value))) return false
  const keys = new Set([...stateKeys(value), ...Object.keys(recorded)])
  return [...keys].every((key) => propertyMatches(value, recorded, key, seen))
}

export interface RestorePlan {
  /** Whether the value at a path was picked from options, so that the object itself must come back. */
  isChoice(path: string): boolean
  /** Whether the record is of the target itself, rather than of values that the app still holds. */
  isOwn: boolean
}

class Restoration {
  private readonly plan: RestorePlan
  private readonly made = new Map<unknown, unknown>()

  constructor(plan: RestorePlan) {
    this.plan = plan
  }

  /** Plain data comes back as a copy, because the app may have kept what the model held. */
  revive(recorded: unknown, path: string): unknown {
    const origin = originOf(recorded)
    if (!isPlain(recorded)) return copyLeaf(recorded)
    if (this.made.has(recorded)) return this.made.get(recorded)
    if (origin && this.plan.isChoice(path))
      return Array.isArray(recorded) ? recorded.map((entry) => this.revive(entry, path)) : origin.object
    if (origin && origin.tied && this.plan.isOwn) return origin.object
    if (origin && isOpaque(origin.object)) return origin.object
    const copy = Array.isArray(recorded) ? [] : Object.create(Object.getPrototypeOf(origin?.object ?? {}))
    this.fill(copy, recorded, path)
    return copy
  }

  fill(target: Container, recorded: Container, path: string): void {
    if (this.made.get(recorded) === toRaw(target)) return
    this.made.set(recorded, toRaw(target))
    if (Array.isArray(target)) target.length = recorded.length as number
    const kinds = [...new Set([...stateKeys(target), ...Object.keys(recorded)])].map(
      (key) => [key, kindOfProperty(target, key)] as const,
    )
    for (const [key, kind] of kinds) {
      const isGone = !(key in recorded) && kind === 'value' && !isTied(target, key)
      if (!isGone) this.fillProperty(target, key, recorded[key], path ? `${path}.${key}` : key)
      else if (typeof target[key] !== 'function') delete target[key]
    }
    // A setter may have changed its neighbours, as one for a full name does.
    for (const [key, kind] of kinds)
      if (kind === 'value' && key in recorded && typeof recorded[key] !== 'object')
        target[key] = recorded[key]
  }

  private fillProperty(target: Container, key: string, recorded: unknown, path: string) {
    const { isOwn, isChoice } = this.plan
    const isDerived = kindOfProperty(target, key) === 'derived'
    const origin = originOf(recorded)
    const current = readSafely(target, key)
    const wanted = recorded ?? (Array.isArray(current) ? [] : undefined)
    const fits = isContainer(current) && isPlain(wanted) && Array.isArray(wanted) === Array.isArray(current)
    // A store's `reactive()` member stays what it is, whichever record is loaded into it.
    const staysInPlace = () =>
      origin?.object === toRaw(current)
        ? isDerived || origin!.tied
        : !isOwn && isTied(target, key) && isPlain(current) && readSafely(target, key) === current
    if (fits && !isChoice(path) && staysInPlace()) return this.fill(current, wanted, path)
    if (isDerived) return
    const value = this.revive(recorded, path)
    if (!Object.is(toRaw(current), value) || !(key in target)) target[key] = value
    if (origin?.tied && value === origin.object && isOwn && !isChoice(path))
      this.fill(target[key] as Container, recorded as Container, path)
  }
}

/** Makes `target` hold what was recorded, writing through its refs and setters. */
export const restore = (target: object, recorded: object, plan: RestorePlan): void =>
  new Restoration(plan).fill(target as Container, recorded as Container, '')

/** A recorded value, fit to be put back. */
export const revive = <T>(recorded: T, isChoice: boolean): T =>
  new Restoration({ isChoice: () => isChoice, isOwn: false }).revive(recorded, '') as T
