import { SourceError } from '../errors.ts'
import { randomId } from '../keys.ts'
import type { Awaitable } from '../values/kinds.ts'

/** Where a handler notes the writes that it has seen. Each entry may be dropped after `seconds`. */
export interface RetryStore {
  /** Stores a value unless the id has one, in one step. It tells whether it did. */
  add(id: string, value: string, seconds: number): Awaitable<boolean>
  /** The id's value, if it has one. */
  get(id: string): Awaitable<string | null | undefined>
  /** Replaces the id's value. */
  set(id: string, value: string, seconds: number): unknown
  /** Forgets the id. */
  delete(id: string): unknown
}

const REMEMBERED_SECONDS = 24 * 3600
const MAX_REMEMBERED_CHARACTERS = 20_000_000
const RUNNING = 'running'
const PATIENCE = 20_000
const POLL = 50
const FIRST_PAUSE = 250
const LAST_PAUSE = 3_600_000

function memoryStore(): RetryStore {
  const entries = new Map<string, { value: string; until: number }>()
  let size = 0
  function forget(id: string) {
    if (entries.has(id)) size -= id.length + entries.get(id)!.value.length
    entries.delete(id)
  }
  function set(id: string, value: string, seconds: number) {
    forget(id)
    entries.set(id, { value, until: Date.now() + seconds * 1000 })
    size += id.length + value.length
    for (const [oldest, { until }] of entries) {
      if (until > Date.now() && size <= MAX_REMEMBERED_CHARACTERS) break
      forget(oldest)
    }
    return true
  }
  const get = (id: string) =>
    (entries.get(id)?.until ?? 0) > Date.now() ? entries.get(id)!.value : undefined
  return { get, set, delete: forget, add: (id, value, seconds) => !get(id) && set(id, value, seconds) }
}

let inMemory: RetryStore | undefined

/** Shared by all handlers, since an app may make one for each request. */
export const defaultRetryStore = () => (inMemory ??= memoryStore())

async function digest(parts: unknown[]): Promise<string> {
  const sum = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(JSON.stringify(parts)))
  return Array.from(new Uint8Array(sum, 0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('')
}

interface Attempt<T> {
  run: () => Promise<T>
  /** What to keep of the result: keys, never records, so that a repeat reads in its own scope. */
  note: (result: T) => string
  replay: (note: string) => Promise<T>
  report: (error: unknown) => void
}

/** A claim that stays would turn every repeat away, so a store that fails is asked again, after ever longer pauses. */
async function insist(settle: () => unknown, report: (error: unknown) => void, pause = FIRST_PAUSE) {
  try {
    await settle()
  } catch (error) {
    if (pause === FIRST_PAUSE) report(error)
    if (pause > LAST_PAUSE) return
    const timer: unknown = setTimeout(insist, pause, settle, report, pause * 2)
    ;(timer as { unref?: () => void }).unref?.()
  }
}

/** Runs a write unless one with the same `identity` has been stored. A repeat waits for one that is under way. */
export async function once<T>(store: RetryStore, identity: unknown[], attempt: Attempt<T>): Promise<T> {
  const id = await digest(identity)
  // The store's answers can be lost too, so an attempt must know its own claim from another's.
  const claim = `${RUNNING} ${randomId()}`
  const release = async () => (await store.get(id)) === claim && store.delete(id)
  const deadline = Date.now() + PATIENCE

  /** Gives an earlier attempt's note, or nothing once this one has the claim. */
  async function takeTurn() {
    while (!(await store.add(id, claim, REMEMBERED_SECONDS))) {
      const note = await store.get(id)
      if (note === claim) break
      if (note && !note.startsWith(RUNNING)) return note
      if (Date.now() > deadline)
        throw new SourceError(
          503,
          'The same write is still under way, or was cut off. Try again, or reload to see whether it is stored.',
        )
      await new Promise((resolve) => setTimeout(resolve, POLL))
    }
    return undefined
  }

  let result: T
  try {
    const earlier = await takeTurn()
    if (earlier) return attempt.replay(earlier)
    result = await attempt.run()
  } catch (error) {
    await insist(release, attempt.report)
    throw error
  }
  await insist(() => store.set(id, attempt.note(result), REMEMBERED_SECONDS), attempt.report)
  return result
}
