import { PdfReaderError } from '../error.ts'

/** Starts the engine's worker. Bundlers find the file only if `new Worker` is written just so. */
export function startWorker(onError: (error: PdfReaderError) => void): Worker {
  const worker = new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' })
  // Once it runs, faults come back as answers to the requests that caused them.
  let running = false
  worker.addEventListener('error', (cause) => {
    if (!running) onError(new PdfReaderError('engine', { cause }))
  })
  worker.addEventListener('message', ({ data }: MessageEvent<{ missingAsset?: string }>) => {
    running = true
    if (data.missingAsset) onError(new PdfReaderError('asset', { detail: data.missingAsset, fatal: false }))
  })
  return worker
}
