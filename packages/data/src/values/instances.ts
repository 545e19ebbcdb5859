import type { Container } from './kinds.ts'

export const isInstance = (value: object): boolean =>
  !Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value))

function attempt(holder: object, name: string): unknown {
  try {
    return (holder as Container)[name]
  } catch {
    return undefined
  }
}

/** The getters of an instance's classes that give a value, with that value. */
function getterEntries(instance: object): [string, unknown][] {
  const names = new Set<string>()
  for (
    let at = Object.getPrototypeOf(instance);
    at && at !== Object.prototype;
    at = Object.getPrototypeOf(at)
  )
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at)))
      if (get && name !== '__proto__') names.add(name)
  return [...names]
    .map((name): [string, unknown] => [name, attempt(instance, name)])
    .filter(([, value]) => value !== undefined)
}

/** What getters show of `#private` fields, which a copy of the instance lacks. */
export function privateEntries(record: object): [string, unknown][] {
  if (!isInstance(record)) return []
  const copy = Object.setPrototypeOf({ ...record }, Object.getPrototypeOf(record))
  return getterEntries(record).filter(([name]) => attempt(copy, name) === undefined)
}

/** What a record holds, without what its class works out from that. */
export const stateOf = (record: object): Container =>
  isInstance(record) ? { ...record, ...Object.fromEntries(privateEntries(record)) } : (record as Container)

/** All that can be read from a record, as a plain object. */
export const dataOf = (record: object): Container =>
  isInstance(record) ? { ...record, ...Object.fromEntries(getterEntries(record)) } : { ...record }
