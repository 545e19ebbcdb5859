import type { Flat } from './engine/shape.ts'
import type { Row } from './source.ts'
import { isInstance, privateEntries } from './values/instances.ts'
import { isRecord } from './values/kinds.ts'
import { parsePath } from './values/path.ts'
import { isReadonlyProxy, isRef, unproxied } from './values/proxies.ts'

/** Whether a copy could lose something: private state, a getter, or the tie to a ref. */
function isLive(value: unknown): value is Row {
  if (!isRecord(value)) return false
  const raw = unproxied(value)
  if (isInstance(raw) && (!Object.isFrozen(raw) || privateEntries(raw).length)) return true
  return Object.values(Object.getOwnPropertyDescriptors(raw)).some((own) => own.get || isRef(own.value))
}

function writable(value: unknown): Row {
  if (isLive(value)) return value
  if (Array.isArray(value)) return [...value] as unknown as Row
  return isRecord(value) ? Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value)) : {}
}

/** Changes an array's rows for one transaction: plain data in a copy, and live objects in place. */
export function createRowWriter() {
  const undoSteps: (() => void)[] = []

  function set(holder: Row, [key, ...rest]: string[], value: unknown) {
    const [old, existed] = [holder[key!], key! in holder]
    const next = rest.length ? writable(old) : value
    if (rest.length) set(next as Row, rest, value)
    if (existed && Object.is(old, next)) return
    if (isReadonlyProxy(holder)) throw new TypeError(`Strapvue: "${key}" is in a read-only object.`)
    holder[key!] = next
    undoSteps.push(() => (existed ? (holder[key!] = old) : delete holder[key!]))
  }

  return {
    /** Gives the row that holds the values. */
    write(old: Row, values: Flat): Row {
      const row = writable(old)
      for (const [name, value] of Object.entries(values))
        set(row, name in row ? [name] : parsePath(name), value)
      return row
    },
    undo: () => undoSteps.reverse().forEach((step) => step()),
  }
}
