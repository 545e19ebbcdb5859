import { drawPage } from './draw-page.ts'
import type { PdfPage } from './pdfjs.ts'
import type { EditHooks } from './types.ts'

const DOTS_PER_POINT = 200 / 72
// The largest canvas that Safari on iOS will make.
const MAX_PIXELS = 16_000_000

// Each sheet is exactly its paper's size, so that nothing spills onto a blank page.
const SHEET_RULES = `html, body { margin: 0 }
div { position: relative; overflow: hidden; break-inside: avoid }
div + div { break-before: page }
img { position: absolute; width: 100%; height: 100% }`

interface PrintJob {
  /** Where the hidden frame goes. Inside the reader, it is not inert in a modal dialog. */
  host: HTMLElement
  title: string
  pages: PdfPage[]
  /** Aborts to cancel, or to clear up after the dialog. */
  signal: AbortSignal
  onProgress: (share: number) => void
  /** Options that keep layers and form fields as they are now. */
  snapshot: Pick<Parameters<PdfPage['render']>[0], 'printAnnotationStorage' | 'optionalContentConfigPromise'>
  /** Draws the marks that are not in the file yet. */
  paint?: EditHooks['paint']
  /** Frees what drawing a page has loaded. */
  release: (page: PdfPage) => void
}

async function toImage(page: PdfPage, canvas: HTMLCanvasElement, { signal, snapshot, paint }: PrintJob) {
  const { width, height } = page.getViewport({ scale: 1 })
  const scale = Math.min(DOTS_PER_POINT * page.userUnit, Math.sqrt(MAX_PIXELS / (width * height)))
  const viewport = page.getViewport({ scale })
  await drawPage(page, canvas, { viewport, intent: 'print', ...snapshot }, signal)
  paint?.(page.pageNumber, canvas, viewport)
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  signal.throwIfAborted()
  const url = URL.createObjectURL(blob!)
  signal.addEventListener('abort', () => URL.revokeObjectURL(url))
  return { url, width: Math.round(width), height: Math.round(height) }
}

async function createFrame({ host, title, signal }: PrintJob) {
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'sv-pdf-print-frame',
    title,
    tabIndex: -1,
    ariaHidden: 'true',
  })
  // Firefox replaces a new frame's document once, and says so with `load`.
  await new Promise((resolve) => host.appendChild(Object.assign(frame, { onload: resolve })))
  if (signal.aborted) frame.remove()
  signal.throwIfAborted()
  signal.addEventListener('abort', () => frame.remove())
  return frame.contentWindow as Window & typeof globalThis
}

/** Prints from a frame of its own, so that the app's styles and content stay out. Returns that frame's window. */
export async function preparePrint(job: PrintJob): Promise<Window> {
  const frame = await createFrame(job)
  const canvas = document.createElement('canvas')
  const papers = new Map<string, string>()
  const loads: Promise<unknown>[] = []
  frame.document.title = job.title

  try {
    for (const [index, page] of job.pages.entries()) {
      const { url, width, height } = await toImage(page, canvas, job)
      job.release(page)
      const paper = `paper-${width}-${height}`
      papers.set(
        paper,
        `@page ${paper} { size: ${width}pt ${height}pt; margin: 0 }
.${paper} { page: ${paper}; width: ${width}pt; height: ${height}pt }`,
      )
      const sheet = frame.document.body.appendChild(frame.document.createElement('div'))
      sheet.className = paper
      const image = sheet.appendChild(frame.document.createElement('img'))
      loads.push(
        new Promise((resolve) => Object.assign(image, { onload: resolve, onerror: resolve, src: url })),
      )
      job.onProgress((index + 1) / job.pages.length)
    }
  } finally {
    canvas.width = canvas.height = 0
  }
  await Promise.all(loads)
  job.signal.throwIfAborted()
  if ([...frame.document.images].some((image) => !image.naturalWidth))
    throw new Error('The page images were blocked. A content security policy must allow `img-src blob:`.')

  // A constructed sheet passes a content security policy that a style element would break.
  const styles = new frame.CSSStyleSheet()
  styles.replaceSync([SHEET_RULES, ...papers.values()].join('\n'))
  frame.document.adoptedStyleSheets = [styles]
  return frame
}
