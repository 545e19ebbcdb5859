import { shallowReactive } from 'vue'
import type { UploadedFile, Uploader } from './files.ts'

const AT_ONCE = 3

/** A file on its way to the server. */
export interface Transfer {
  key: number
  file: File
  state: 'waiting' | 'sending' | 'failed' | 'cancelled'
  /** From 0 to 1, once known. */
  progress?: number
  error?: unknown
  controller?: AbortController
}

export const isActive = ({ state }: Transfer): boolean => state === 'waiting' || state === 'sending'

export interface Owner {
  uploader(): Uploader
  onSent(file: UploadedFile, key: number): Promise<void>
}

export type Queue = ReturnType<typeof useTransfers>

/** A queue of uploads. A finished one leaves it and goes to its owner, which may change meanwhile. */
export function useTransfers() {
  let owner: Owner
  const transfers = shallowReactive<Transfer[]>([])
  let nextKey = 0
  let handover = Promise.resolve()

  function sendNext() {
    const next = transfers.find(({ state }) => state === 'waiting')
    if (next && transfers.filter(({ state }) => state === 'sending').length < AT_ONCE) void send(next)
  }

  async function send(transfer: Transfer) {
    const { file } = transfer
    const controller = new AbortController()
    const { signal } = controller
    Object.assign(transfer, { state: 'sending', progress: undefined, controller })
    const onProgress = (fraction: number) => void (signal.aborted || (transfer.progress = fraction))
    try {
      const result = await owner.uploader()(file, { signal, onProgress })
      const given: Partial<UploadedFile> = {
        ...(typeof result === 'string' ? { url: result } : typeof result === 'object' && result),
      }
      const record = {
        ...given,
        name: given.name ?? file.name,
        size: given.size ?? file.size,
        type: given.type ?? file.type,
      }
      // One at a time, since a `v-model` needs a render before it shows the file before.
      const handed = handover.then(() => (signal.aborted ? undefined : owner.onSent(record, transfer.key)))
      handover = handed.catch(() => {})
      await handed
      if (!signal.aborted) remove(transfer)
    } catch (error) {
      if (signal.aborted) return
      Object.assign(transfer, { state: 'failed', error })
      sendNext()
    }
  }

  function remove(transfer: Transfer) {
    transfers.splice(transfers.indexOf(transfer), 1)
    transfer.controller?.abort()
    sendNext()
  }

  function clear() {
    for (const { controller } of transfers.splice(0)) controller?.abort()
  }

  return {
    transfers,
    remove,
    clear,
    /** The order in which files were chosen, which is not the one in which they arrive. */
    turns: new WeakMap<object, number>(),
    handTo: (next: Owner) => void (owner = next),
    add(file: File) {
      transfers.push(shallowReactive<Transfer>({ key: nextKey++, file, state: 'waiting' }))
      sendNext()
    },
    cancel(transfer: Transfer) {
      transfer.state = 'cancelled'
      transfer.controller?.abort()
      sendNext()
    },
    cancelAll() {
      for (const transfer of transfers.filter(isActive)) {
        transfer.state = 'cancelled'
        transfer.controller?.abort()
      }
    },
    retry(transfer: Transfer) {
      transfer.state = 'waiting'
      sendNext()
    },
  }
}
