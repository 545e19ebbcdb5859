import { getDocument, type PdfDocument, PDFWorker, VerbosityLevel } from '../engine/pdfjs.ts'
import { mendUpdate } from '../form/mend-update.ts'
import { startWorker } from '../worker/start-worker.ts'
import type { Patch } from './types.ts'

/** Bundlers find the file only if `new Worker` is written just so. */
const createWorker = () =>
  new Worker(new URL('../worker/edit-worker.ts', import.meta.url), { type: 'module' })

/** pdf.js takes what is stored under such a key for a new annotation. */
const EDITOR_KEY = 'pdfjs_internal_editor_'

export interface Permissions {
  marks: boolean
  pages: boolean
  encrypted: boolean
  signed: boolean
}

const [CHANGE, ANNOTATE, ASSEMBLE] = [0x08, 0x20, 0x400]

export async function readPermissions(document: PdfDocument): Promise<Permissions> {
  const [listed, signatures] = await Promise.all([document.getPermissions(), document.getSignatures()])
  const allows = (flag: number) => !listed || new Set(listed).has(flag)
  return {
    marks: allows(ANNOTATE),
    pages: allows(ASSEMBLE) || allows(CHANGE),
    encrypted: !!listed,
    signed: !!signatures,
  }
}

export type Writer = ReturnType<typeof createWriter>

/** Changes files in a worker, one at a time. */
export function createWriter(signal: AbortSignal) {
  let running: { worker: InstanceType<typeof PDFWorker>; ended: Promise<never> } | undefined
  let last: Promise<unknown> = Promise.resolve()

  /** A worker that could not be fetched is tried again with the next job. */
  function start() {
    if (running) return running
    const { promise: ended, reject } = Promise.withResolvers<never>()
    const life = new AbortController()
    const port = startWorker(end, life.signal, createWorker)
    const worker = PDFWorker.create({ port, verbosity: VerbosityLevel.ERRORS })
    function end(cause: unknown) {
      running = undefined
      life.abort()
      worker.destroy()
      port.terminate()
      reject(cause)
    }
    signal.addEventListener('abort', () => end(signal.reason), { signal: life.signal })
    ended.catch(() => {})
    return (running = { worker, ended })
  }

  function withFile<Result>(
    bytes: Uint8Array,
    password: string | undefined,
    use: (file: PdfDocument) => Promise<Result>,
  ) {
    const job = last.then(() => {
      signal.throwIfAborted()
      const { worker, ended } = start()
      const task = getDocument({ worker, data: bytes.slice(), password, verbosity: VerbosityLevel.ERRORS })
      return Promise.race([ended, task.promise.then(use).finally(() => task.destroy())])
    })
    last = job.catch(() => {})
    return job
  }

  return {
    /** Fetches the worker now, so that saving needs no network later. */
    prepare: () => void (signal.aborted || start()),

    inspect: (bytes: Uint8Array) =>
      withFile(bytes, undefined, async (file) => ({
        pageCount: file.numPages,
        ...(await readPermissions(file)),
      })),

    /** Appends the changes, and leaves the rest of the file as it is. */
    patch: (bytes: Uint8Array, password: string | undefined, patches: Patch[]) =>
      withFile(bytes, password, async (file) => {
        patches.forEach((patch, index) => file.annotationStorage.setValue(EDITOR_KEY + index, patch))
        return mendUpdate(await file.saveDocument(), bytes.length)
      }),

    /** A new file of the pages at these indexes, followed by all of another file's. */
    arrange: (
      bytes: Uint8Array,
      password: string | undefined,
      order: readonly number[],
      appended?: Uint8Array,
    ) =>
      withFile(bytes, password, async (file) => {
        const includePages = order.toSorted((a, b) => a - b)
        const places = new Map(order.map((index, place) => [index, place]))
        const own = {
          document: null,
          includePages,
          pageIndices: includePages.map((index) => places.get(index)!),
        }
        const parts = appended ? [own, { document: appended, insertAfter: order.length - 1 }] : [own]
        const made: Uint8Array | null = await file.extractPages(parts as never)
        if (!made) throw new Error('Strapvue: the pages of this PDF cannot be rearranged, as it is damaged.')
        return made
      }),
  }
}
