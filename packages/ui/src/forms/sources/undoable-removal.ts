import { announce, topicOf } from '@strapvue/data/changes.ts'
import { RefusalError } from '@strapvue/data/errors.ts'
import { identityOfKey } from '@strapvue/data/keys.ts'
import type { DataSource, RecordKey } from '@strapvue/data/source.ts'
import { shallowReactive } from 'vue'
import type { ToastService } from '../../overlays/useToast.ts'
import { noteLateWrite } from './late-writes.ts'
import type { RecordTranslate } from './record-messages.ts'

const USUAL_WAIT = 8000

interface Waiting {
  topic: unknown
  keys: readonly RecordKey[]
  identities: ReadonlySet<string>
  send: () => Promise<void>
  isUndone?: boolean
}

// Only a user's action adds to it, so a server's is always empty.
const waiting = shallowReactive(new Set<Waiting>())

const waitingFor = (source: DataSource) => [...waiting].filter(({ topic }) => topic === topicOf(source))

/** Whether a record is deleted as far as the user knows. Reactive. */
export const isBeingRemoved = (source: DataSource, key: unknown): boolean =>
  waitingFor(source).some(({ identities }) => identities.has(identityOfKey(source, key)))

export const sendRemovals = (source: DataSource) => Promise.all(waitingFor(source).map(({ send }) => send()))

export const isRefusedAs = (error: unknown, reason: string): boolean =>
  error instanceof RefusalError &&
  error.problems.some(({ reasons = {} }) => Object.values<string>(reasons).includes(reason))

/** What still refers to a record may be deleted as far as the user knows. Those deletes then go first. */
export async function despiteWaitingRemovals<T>(write: () => Promise<T>, subject: unknown): Promise<T> {
  const all = [...waiting]
  // A delete that has itself waited takes only earlier ones along, so that no two wait for each other.
  const own = all.findIndex(({ keys }) => keys === subject)
  const earlier = own < 0 ? all : all.slice(0, own)
  try {
    return await write()
  } catch (error) {
    const due = earlier.filter(({ isUndone }) => !isUndone)
    if (!due.length || !isRefusedAs(error, 'inUse')) throw error
    await Promise.all(due.map(({ send }) => send()))
    return write()
  }
}

interface Removal {
  source: DataSource
  keys: readonly RecordKey[]
  /** Milliseconds, or `true` for the usual time. */
  wait: true | number
  message: string
  toast: ToastService
  t: RecordTranslate
  onError: (error: unknown) => void
  onRemoved?: () => void
}

/** Hides records at once and deletes them later, since what is deleted cannot be put back with all that hung on it. */
export function removeLater({ source, keys, wait, message, toast, t, onError, onRemoved }: Removal): void {
  const listening = new AbortController()
  let sending: Promise<void> | undefined
  const entry: Waiting = {
    topic: topicOf(source),
    keys,
    identities: new Set(keys.map((key) => identityOfKey(source, key))),
    send: () => (sending ??= send()),
  }

  function stopWaiting() {
    clearTimeout(timer)
    listening.abort()
    closeToast()
  }

  function showAgain() {
    waiting.delete(entry)
    announce(entry.topic)
  }

  async function send() {
    stopWaiting()
    try {
      await source.remove!(keys)
      onRemoved?.()
      waiting.delete(entry)
    } catch (error) {
      showAgain()
      toast.error(`${t('deleteFailed')} ${(error as Error)?.message ?? ''}`.trim())
      onError(error)
    }
  }

  function undo() {
    if (sending) return
    entry.isUndone = true
    stopWaiting()
    showAgain()
  }

  const timer = setTimeout(entry.send, wait === true ? USUAL_WAIT : wait)
  const closeToast = toast.show({ message, action: { label: t('undo'), onSelect: undo } })
  // A page that is hidden may be ended without another word.
  const { signal } = listening
  addEventListener('pagehide', entry.send, { signal })
  document.addEventListener('visibilitychange', () => document.hidden && entry.send(), { signal })
  noteLateWrite(entry.topic)
  waiting.add(entry)
  announce(entry.topic)
}
