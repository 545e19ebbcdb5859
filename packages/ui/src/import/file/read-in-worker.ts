import { ImportError } from '../import-error.ts'
import type { ImportInput } from './read-sheet.ts'
import type { Cell, Pause, Sheet, SheetRequest } from './sheet.ts'
import type { WorkerAnswer } from './sheet-worker.ts'
// Inline, so that it needs no set-up in any bundler and starts from a CDN too.
import SheetWorker from './sheet-worker.ts?worker&inline'

/** Gives `undefined` if the worker could not do it, as under a policy that forbids `blob:` workers. */
function askWorker(
  worker: Worker,
  input: ImportInput,
  request: SheetRequest,
  pause: Pause,
  signal: AbortSignal,
) {
  const rows: Cell[][] = []
  return new Promise<Sheet | undefined>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason))
    worker.onerror = (event) => resolve(void event.preventDefault())
    worker.onmessage = ({ data }: MessageEvent<WorkerAnswer>) => {
      if ('share' in data) Promise.resolve(data.share).then(pause).catch(reject)
      else if ('sheet' in data) resolve({ ...data.sheet, rows })
      else if ('rows' in data) {
        for (const row of data.rows) rows.push(row)
        worker.postMessage('more')
      } else if (data.failure) reject(new ImportError(data.failure.reason, data.failure.params))
      else resolve(undefined)
    }
    worker.postMessage({ input, request })
  })
}

function startWorker() {
  try {
    return new SheetWorker()
  } catch {
    return undefined
  }
}

/** As `readSheet`, off the page's thread where that is possible. */
export async function readInWorker(
  input: ImportInput,
  request: SheetRequest,
  pause: Pause,
  signal: AbortSignal,
) {
  signal.throwIfAborted()
  const worker = startWorker()
  const sheet = await (worker &&
    askWorker(worker, input, request, pause, signal).finally(() => worker.terminate()))
  return sheet ?? (await import('./read-sheet.ts')).readSheet(input, request, pause)
}
