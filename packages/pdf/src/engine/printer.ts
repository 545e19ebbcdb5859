import { PdfReaderError } from '../error.ts'
import type { Guard } from './guard.ts'
import type { PdfDocument, PdfPage, Viewer } from './pdfjs.ts'
import { preparePrint } from './print.ts'
import type { EngineContext } from './types.ts'

interface PageAccess {
  filledPage: (number: number) => Promise<PdfPage>
  release: (page: PdfPage) => void
  guard: Guard
  worker: Worker
}

/** Runs one print job at a time, and reports it in the reader's state. */
export function createPrinter(
  viewer: Viewer,
  document: PdfDocument,
  context: EngineContext,
  { filledPage, release, guard, worker }: PageAccess,
) {
  const { container, state, signal, onError } = context
  let job: AbortController | undefined

  function cancel() {
    job?.abort()
    state.printProgress = null
  }
  signal.addEventListener('abort', cancel)

  /** Layers as the document wants them printed, but for those that the user has switched. */
  async function layers() {
    const printed = await document.getOptionalContentConfig({ intent: 'print' })
    const shown = (await viewer.optionalContentConfigPromise)!
    const initial = await document.getOptionalContentConfig({ intent: 'display' })
    for (const [id, { visible, usage }] of shown)
      if (visible !== initial.getGroup(id).visible) printed.setVisibility(id, visible, false)
      else if (usage.print?.switches) printed.setVisibility(id, usage.print.printState === 'ON', false)
    return printed
  }

  async function print(numbers: number[]): Promise<void> {
    if (state.printProgress !== null) return
    cancel()
    const current = (job = new AbortController())
    state.printProgress = 0
    const cramped = new Set<string>()
    worker.addEventListener('message', ({ data }) => data.cramped && cramped.add(data.cramped), {
      signal: current.signal,
    })
    try {
      const [pages, shownLayers] = await guard(Promise.all([Promise.all(numbers.map(filledPage)), layers()]))
      current.signal.throwIfAborted()
      const preparing = preparePrint({
        pages,
        host: container.parentElement!,
        title: state.fileName.replace(/\.pdf$/i, ''),
        signal: current.signal,
        onProgress: (share) => (state.printProgress = share),
        snapshot: {
          printAnnotationStorage: document.annotationStorage.print,
          optionalContentConfigPromise: Promise.resolve(shownLayers),
        },
        paint: context.editor()?.paint,
        release,
      })
      const frame = await guard(preparing)
      state.printProgress = null
      const detail = [...cramped].join(', ')
      if (detail) onError(new PdfReaderError('print', { reason: 'cramped', detail, fatal: false }))
      // Later, since a frame cannot be removed while it is printing.
      frame.addEventListener('afterprint', () => setTimeout(() => current.abort()))
      frame.print()
    } catch (cause) {
      if (current.signal.aborted) return
      cancel()
      onError(new PdfReaderError('print', { cause, fatal: false }))
    }
  }

  return { print, cancel }
}
