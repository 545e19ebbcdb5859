import { PdfReaderError } from '../error.ts'
import { assetFolder } from './asset-folder.ts'

const LONGEST_START = 120_000

/** Bundlers find the file only if `new Worker` is written just so. */
const createWorker = () => new Worker(new URL('./pdf-worker.ts', import.meta.url), { type: 'module' })

/**
 * A script of the page's own origin that imports the worker from another. Bundlers make assets relative to
 * `location`, so that becomes the worker's true address. Messages wait until the worker listens.
 */
const bridgeTo = (url: string) => `
Object.defineProperty(self, 'location', { value: new URL(${JSON.stringify(url)}) })
const held = []
const hold = (event) => (event.stopImmediatePropagation(), held.push(event.data))
addEventListener('message', hold)
import(self.location.href).then(() => {
  removeEventListener('message', hold)
  for (const data of held) dispatchEvent(new MessageEvent('message', { data }))
}, reportError)`

/** Browsers refuse a worker from another origin. Only the constructor is told its address, so that is stood in for. */
function createBridgedWorker(create: () => Worker, signal: AbortSignal): Worker {
  const native = globalThis.Worker
  function Bridged(url: URL) {
    const bridge = URL.createObjectURL(new Blob([bridgeTo(String(url))], { type: 'text/javascript' }))
    signal.addEventListener('abort', () => URL.revokeObjectURL(bridge))
    return new native(bridge, { type: 'module' })
  }
  globalThis.Worker = Bridged as unknown as typeof Worker
  try {
    return create()
  } finally {
    globalThis.Worker = native
  }
}

/** Starts the engine's worker, wherever the app's scripts come from. */
export function startWorker(
  onError: (error: PdfReaderError) => void,
  signal: AbortSignal,
  create = createWorker,
): Worker {
  const worker =
    new URL(assetFolder()).origin === location.origin ? create() : createBridgedWorker(create, signal)
  const fail = (cause?: unknown) => onError(new PdfReaderError('engine', { cause }))
  const timer = setTimeout(fail, LONGEST_START)
  signal.addEventListener('abort', () => clearTimeout(timer))

  // Once it runs, faults come back as answers to the requests that caused them.
  let running = false
  worker.addEventListener('error', (event) => {
    // Or it would reach the app's own handler.
    event.preventDefault()
    if (!running) fail(event)
  })
  worker.addEventListener('message', ({ data }: MessageEvent<{ missingAsset?: string }>) => {
    running = true
    clearTimeout(timer)
    if (data.missingAsset) onError(new PdfReaderError('asset', { detail: data.missingAsset, fatal: false }))
  })
  return worker
}
