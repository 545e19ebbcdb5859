// How a model keeps its properties, which decides what a reset may write.
import { isReactive, isReadonly, isRef, toRaw } from 'vue'
import { type Container, dataKeys, isContainer, isPlain } from './containers.ts'

function* classesOf(value: object) {
  for (let at = Object.getPrototypeOf(value); at && at !== Object.prototype; at = Object.getPrototypeOf(at))
    yield at as object
}

/** Also the accessors through which a class lets private state be changed. */
export function stateKeys(value: object): string[] {
  if (isPlain(value)) return dataKeys(value)
  const accessors = [...classesOf(value)].flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get, set }]) =>
      get && set && key !== '__proto__' ? key : [],
    ),
  )
  return [...new Set([...dataKeys(value), ...accessors])]
}

/** How a property is kept: as a value, behind a ref or setter, or computed from others so that it cannot be written. */
export function kindOfProperty(container: object, key: string): 'value' | 'linked' | 'derived' {
  const raw = toRaw(container)
  const descriptor = [raw, ...classesOf(raw)]
    .map((owner) => Object.getOwnPropertyDescriptor(owner, key))
    .find(Boolean)
  if (!descriptor) return 'value'
  if (descriptor.get) return descriptor.set ? 'linked' : 'derived'
  if (isRef(descriptor.value)) return isReadonly(descriptor.value) ? 'derived' : 'linked'
  return descriptor.writable ? 'value' : 'derived'
}

/** Whether the object under a key is more than its data, so that replacing it with a copy would cut a tie. */
export function isTied(container: object, key: string): boolean {
  const held = (toRaw(container) as Container)[key]
  const value = isRef(held) ? held.value : held
  if (!isContainer(value) || Object.isFrozen(toRaw(value)) || isReadonly(value)) return false
  // Vue stores what is assigned without its proxy, so a proxy here was put there by whoever also holds it.
  if (isReactive(held) || !isPlain(value)) return true
  return !Array.isArray(value) && Object.keys(value).some((own) => kindOfProperty(value, own) !== 'value')
}
