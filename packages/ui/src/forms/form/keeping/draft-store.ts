import { isContainer } from '../model/containers.ts'

const FORMAT = 1

/** The changed values of a form, by path. */
export interface StoredDraft {
  savedAt: number
  values: Record<string, unknown>
  /** What each path held before the user changed it. */
  before?: Record<string, unknown>
}

/** Marks what must not, or cannot, be stored. */
export const LEFT_OUT = Symbol('left out')

/** JSON-safe data. Dates and big integers are tagged; files, and paths that `isSecret` names, are left out. */
export function encode(value: unknown, path: string, isSecret: (path: string) => boolean): unknown {
  if (isSecret(path) || path.split('.').length > 32) return LEFT_OUT
  if (value instanceof Date) return { $date: value.getTime() }
  if (typeof value === 'bigint') return { $bigint: String(value) }
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? LEFT_OUT : (value ?? null)
  if (!isContainer(value)) return LEFT_OUT
  const entries = Object.entries(value).map(
    ([key, child]) => [key, encode(child, `${path}.${key}`, isSecret)] as const,
  )
  if (!Array.isArray(value)) return Object.fromEntries(entries.filter(([, child]) => child !== LEFT_OUT))
  return entries.some(([, child]) => child === LEFT_OUT) ? LEFT_OUT : entries.map(([, child]) => child)
}

function decode(_: string, value: { $date?: number; $bigint?: string } | null) {
  if (typeof value?.$date === 'number') return new Date(value.$date)
  return typeof value?.$bigint === 'string' ? BigInt(value.$bigint) : value
}

/** One draft in a browser's storage. Reading gives nothing for another version or damaged text. */
export function draftStore(key: string, version: string | number | undefined, storage: () => Storage) {
  const name = `strapvue-draft:${key}`
  return {
    read(): StoredDraft | undefined {
      try {
        const stored = JSON.parse(storage().getItem(name) ?? '{}', decode)
        const fits = stored.format === FORMAT && stored.version === version && isContainer(stored.values)
        return fits && Number.isFinite(stored.savedAt) ? stored : undefined
      } catch {
        return undefined
      }
    },
    /** Tells whether it worked. Without values, the draft is removed. */
    write(values: StoredDraft['values'], before?: StoredDraft['before']): boolean {
      const isEmpty = !Object.keys(values).length
      try {
        if (isEmpty) storage().removeItem(name)
        else
          storage().setItem(
            name,
            JSON.stringify({ format: FORMAT, version, savedAt: Date.now(), values, before }),
          )
        return true
      } catch {
        return isEmpty
      }
    },
  }
}
