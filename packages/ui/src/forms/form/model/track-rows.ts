import { toRaw } from 'vue'
import { readKeys } from './path.ts'
import { originalOf } from './write-path.ts'

/** What a row or record is known by, through proxies and through the copies of frozen ones. */
export const identityOf = (value: unknown): unknown =>
  value && typeof value === 'object' ? originalOf(toRaw(value)) : value

/** Makes a function that tells where the value now at `path` has gone with its rows, or `undefined` once one is removed. */
export function trackRows(model: object | undefined, path: string): () => string | undefined {
  const keys = path.split('.')
  const rowsAt = (parents: string[]) => {
    const list = readKeys(model, parents)
    return Array.isArray(list) ? list.map(identityOf) : undefined
  }
  const lists = keys.map((_, depth) => rowsAt(keys.slice(0, depth)))
  return () => {
    const found: string[] = []
    for (const [depth, key] of keys.entries()) {
      const before = lists[depth]
      const now = before && rowsAt(found)
      const row = before?.[+key]
      const index = now && now[+key] !== row ? now.indexOf(row) : undefined
      // A new object in the same place of as long a list is a copy of the row.
      if (index === -1 && row && typeof row === 'object')
        if (now!.length !== before!.length || before!.includes(now![+key])) return undefined
      found.push(index === undefined || index < 0 ? key : `${index}`)
    }
    return found.join('.')
  }
}
