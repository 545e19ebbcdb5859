import { toRaw } from 'vue'
import { dataKeys, isContainer, isPlain, readSafely } from '../../forms/form/model/containers.ts'
import { isOpaque, snapshot } from '../../forms/form/model/snapshot.ts'
import type { Row } from '../inputs.ts'

function gettersOf(instance: object): string[] {
  const keys: string[] = []
  for (
    let at = Object.getPrototypeOf(instance);
    at !== Object.prototype && at;
    at = Object.getPrototypeOf(at)
  )
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) if (get) keys.push(key)
  return keys
}

/** Overrides a member of a copy's class, for the copy and for the copies that are made of it. */
export const override = (copy: Row, key: string, member: PropertyDescriptor) =>
  void Object.setPrototypeOf(copy, Object.create(Object.getPrototypeOf(copy), { [key]: member }))

/** Makes a copy hold a value of its own, in place of its class's accessor. */
export function detach(copy: Row, key: string, value: unknown): void {
  override(copy, key, { writable: true })
  copy[key] = value
}

/** A copy that can be written to, also of an instance that is frozen, marked raw or has private fields. */
function writableCopy(source: Row): Row {
  if (isPlain(source)) return snapshot(source)
  const prototype = Object.getPrototypeOf(toRaw(source))
  const data = isOpaque(source)
    ? Object.fromEntries(dataKeys(source).map((key) => [key, snapshot(source[key])]))
    : snapshot(source)
  const copy: Row = Object.assign(Object.create(prototype), data)
  // A getter of private state gives nothing on a copy, so its value takes its place.
  const lost = gettersOf(source).filter(
    (key) => readSafely(copy, key) === undefined && readSafely(source, key) !== undefined,
  )
  for (const key of lost) detach(copy, key, snapshot(source[key]))
  return copy
}

/** A copy of a row in which these fields can be changed without touching the row. */
export function copyRow(row: Row, fields: readonly string[]): Row {
  const copy = writableCopy(row)
  for (const field of fields) {
    let [holder, original] = [copy, row]
    for (const key of field.split('.').slice(0, -1)) {
      const inner = holder[key]
      if (!isContainer(inner)) break
      original = original?.[key] as Row
      // A getter may lead both the row and its copy to one object, such as a store's.
      if (!Object.hasOwn(holder, key) && toRaw(inner) === toRaw(original))
        detach(holder, key, writableCopy(inner))
      else if (isOpaque(inner) && Object.hasOwn(holder, key)) holder[key] = writableCopy(inner)
      holder = holder[key] as Row
    }
  }
  return copy
}
