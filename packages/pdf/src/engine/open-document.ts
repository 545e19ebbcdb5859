import { notFatal, PdfReaderError, toReaderError } from '../error.ts'
import type { WithCopy } from '../form/save.ts'
import { faultAtStart, isTruncated } from '../source/diagnose.ts'
import { RANGE_SIZE } from '../source/ranges.ts'
import type { PdfFile } from '../source/types.ts'
import { assetFolder } from '../worker/asset-folder.ts'
import {
  getDocument,
  PasswordResponses,
  type PdfDocument,
  PDFWorker,
  TextLayer,
  VerbosityLevel,
} from './pdfjs.ts'
import { RangeFeed } from './range-feed.ts'
import { redirectSubstituteFonts } from './system-fonts.ts'
import type { EngineContext } from './types.ts'

// A worker that is stuck in a heavy page is ended without its answer.
const SHUTDOWN_LIMIT = 2000

export interface OpenDocument {
  document: PdfDocument
  fileSize: number
  /** Absent if the file is all there. */
  feed?: RangeFeed
  withCopy: WithCopy
  password?: string
  /** From now on there are pages that may hold entries, so missing bytes no longer close the document. */
  keepThroughFaults: () => void
}

/** Every departure from pdf.js's defaults. Fonts are left to it: its own files lack most letters beyond Latin-1. */
function engineOptions(port: Worker, { settings }: EngineContext) {
  const folder = assetFolder()
  return {
    // The worker reads its own warnings, to report damage.
    worker: PDFWorker.create({ port, verbosity: VerbosityLevel.WARNINGS }),
    // Warnings about files that it repairs would fill the app's console.
    verbosity: VerbosityLevel.ERRORS,
    // The download brings the rest. This also stops the viewer from loading every page in a loop that cannot be cancelled.
    disableAutoFetch: true,
    // The source fetches the last range ahead, so both must cut the file alike.
    rangeChunkSize: RANGE_SIZE,
    // Only the worker knows where the bundler has put each asset.
    useWorkerFetch: true,
    cMapUrl: folder,
    iccUrl: folder,
    standardFontDataUrl: folder,
    wasmUrl: folder,
    // Off only where the app's policy bans it.
    useWasm: settings.wasm !== false,
  }
}

/** Ends the worker, and takes out of the web page what pdf.js has put there. */
function shutDown(task: ReturnType<typeof getDocument>, worker: { destroy: () => void }, port: Worker) {
  const transport: PdfDocument['_transport'] = Reflect.get(task, '_transport')
  const timer = setTimeout(end, SHUTDOWN_LIMIT)
  function end() {
    clearTimeout(timer)
    worker.destroy()
    port.terminate()
    // pdf.js does this itself only if the worker has answered.
    transport?.fontLoader.clear()
    transport?.filterFactory.destroy()
    TextLayer.cleanup()
  }
  task.destroy().then(end, end)
}

/** Parses a file in the worker, which is ended together with the document. */
export async function openDocument(
  file: PdfFile,
  port: Worker,
  context: EngineContext,
): Promise<OpenDocument> {
  const { settings, state, signal } = context
  const whole = 'bytes' in file
  // Judged now, as the bytes move to the worker, but applied later: pdf.js repairs much.
  const fault = whole ? (faultAtStart(file.bytes) ?? (isTruncated(file.bytes) && 'truncated')) : false
  const fileSize = whole ? file.bytes.length : file.length
  const feed = whole ? undefined : new RangeFeed(file, context)
  let kept = false
  let reported: PdfReaderError | undefined
  feed?.watch((missing) => {
    if (missing && !reported) context.onError((reported = kept ? notFatal(missing) : missing))
    if (missing) return
    if (state.error === reported) state.error = null
    reported = undefined
  })

  const options = engineOptions(port, context)
  let password = context.earlier?.password ?? settings.password
  const task = getDocument({
    ...options,
    ...(whole ? { data: file.bytes } : { range: feed!.transport, disableStream: !file.rest }),
    password,
    // Relative links start from the file's own address.
    docBaseUrl: file.url,
  })
  task.onPassword = async (answer: (password: string) => void, reason: number) => {
    // The worker may refuse a password after another document has taken this one's place.
    if (signal.aborted) return
    password = await context.askPassword(reason === PasswordResponses.INCORRECT_PASSWORD)
    if (!signal.aborted) answer(password)
  }
  signal.addEventListener('abort', () => shutDown(task, options.worker, port))

  const document = await task.promise.catch((cause: unknown) => {
    throw toReaderError(cause, fault || 'damaged')
  })
  redirectSubstituteFonts(document)
  if (fault === 'truncated') context.onError(new PdfReaderError(fault, { fatal: false }))

  const withCopy: WithCopy = async (data, use) => {
    const copy = getDocument({ ...options, data, password })
    try {
      return await use(await copy.promise)
    } finally {
      await copy.destroy()
    }
  }
  return { document, fileSize, feed, withCopy, password, keepThroughFaults: () => void (kept = true) }
}
