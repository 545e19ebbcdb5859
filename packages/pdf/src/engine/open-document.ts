import { PdfReaderError, toReaderError } from '../error.ts'
import { faultAtStart, isTruncated } from '../source/diagnose.ts'
import type { PdfFile, RangedFile } from '../source/types.ts'
import { assetFolder } from '../worker/asset-folder.ts'
import {
  getDocument,
  PasswordResponses,
  PDFDataRangeTransport,
  type PdfDocument,
  PDFWorker,
  VerbosityLevel,
} from './pdfjs.ts'
import type { EngineContext } from './types.ts'

// A worker that is stuck in a heavy page is ended without its answer.
const SHUTDOWN_LIMIT = 2000

function rangeTransport(file: RangedFile, { signal, state, onError }: EngineContext) {
  const transport = new PDFDataRangeTransport(file.length, file.head, !file.rest)
  let wanted = true
  transport.abort = () => void (wanted = false)
  transport.requestDataRange = (begin, end) =>
    void file.readRange(begin, end).then(
      (bytes) => wanted && !signal.aborted && transport.onDataRange(begin, bytes),
      (error) => wanted && onError(error),
    )

  async function streamRest(chunks: AsyncIterable<Uint8Array>) {
    let loaded = file.head.length
    for await (const chunk of chunks) {
      if (!wanted || signal.aborted) return
      state.progress = (loaded += chunk.length) / file.length
      transport.onDataProgressiveRead(chunk)
    }
  }
  // If the download breaks off, ranges fetch what is missing.
  if (file.rest)
    streamRest(file.rest)
      .catch(() => {})
      .then(() => transport.onDataProgressiveDone())
  return transport
}

/** Parses a file in the worker, which is ended together with the document. */
export async function openDocument(
  file: PdfFile,
  port: Worker,
  context: EngineContext,
): Promise<PdfDocument> {
  const { settings, signal } = context
  const whole = 'bytes' in file
  // Judged now, as the bytes move to the worker, but applied later: pdf.js repairs much.
  const fault = whole ? (faultAtStart(file.bytes) ?? (isTruncated(file.bytes) && 'truncated')) : false
  const folder = assetFolder()
  const verbosity = VerbosityLevel.ERRORS
  const worker = PDFWorker.create({ port, verbosity })
  const task = getDocument({
    ...(whole ? { data: file.bytes } : { range: rangeTransport(file, context), disableStream: !file.rest }),
    worker,
    verbosity,
    password: settings.password,
    // Also stops the viewer from loading every page in a loop that cannot be cancelled.
    disableAutoFetch: true,
    useWorkerFetch: true,
    useWasm: settings.wasm !== false,
    useSystemFonts: false,
    cMapUrl: folder,
    iccUrl: folder,
    standardFontDataUrl: folder,
    wasmUrl: folder,
  })
  task.onPassword = (answer: (password: string) => void, reason: number) =>
    context.askPassword(reason === PasswordResponses.INCORRECT_PASSWORD).then(answer)

  signal.addEventListener('abort', () => {
    const timer = setTimeout(end, SHUTDOWN_LIMIT)
    function end() {
      clearTimeout(timer)
      worker.destroy()
      port.terminate()
    }
    // The document's fonts are taken out of the page only once the worker has answered.
    task.destroy().then(end, end)
  })

  const document = await task.promise.catch((cause: unknown) => {
    throw toReaderError(cause, fault || 'damaged')
  })
  if (fault === 'truncated') context.onError(new PdfReaderError(fault, { fatal: false }))
  return document
}
