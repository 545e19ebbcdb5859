import type { Session } from './engine/index.ts'
import type { EngineContext } from './engine/types.ts'
import { PdfReaderError, toReaderError } from './error.ts'
import { readFile } from './source/read-file.ts'
import type { PdfSource } from './types.ts'
import { startWorker } from './worker/start-worker.ts'

/** Built-ins that pdf.js calls and that even its build for older browsers does not supply. */
const isSupported = () => 'withResolvers' in Promise && 'any' in AbortSignal && 'Worker' in globalThis

const LONGEST_IMPORT = 120_000

function importEngine() {
  return new Promise<typeof import('./engine/index.ts')>((resolve, reject) => {
    const timer = setTimeout(() => reject(new PdfReaderError('engine')), LONGEST_IMPORT)
    import('./engine/index.ts').then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Fetches the worker, the engine and the file side by side, and then shows the file. */
export async function loadDocument(
  source: PdfSource,
  context: EngineContext,
  afresh: boolean,
): Promise<{ session: Session; fileName: string }> {
  const { settings, state, signal, onError } = context
  if (!isSupported()) throw new PdfReaderError('unsupported')

  const worker = startWorker(onError, signal)
  const endWorker = () => worker.terminate()
  signal.addEventListener('abort', endWorker)

  const onProgress = (share: number | null) => void (signal.aborted || (state.progress = share))
  const [engine, file] = await Promise.all([
    importEngine(),
    readFile(source, { settings, signal, afresh, onProgress }).catch((cause) =>
      Promise.reject(toReaderError(cause, 'source')),
    ),
  ])
  signal.throwIfAborted()

  // From here on the engine ends the worker, after an orderly shutdown.
  signal.removeEventListener('abort', endWorker)
  const session = await engine
    .showFile(file, worker, context)
    .catch((cause) => Promise.reject(toReaderError(cause, 'damaged')))
  return { session, fileName: file.fileName }
}
