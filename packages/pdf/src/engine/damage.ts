import { PdfReaderError } from '../error.ts'
import type { Damage } from '../worker/report-damage.ts'
import type { PageView, Viewer } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

function isBlank(canvas?: HTMLCanvasElement | null): boolean {
  if (!canvas?.width || !canvas.height) return false
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height)
  const pixels = new Uint32Array(data.buffer)
  return pixels.every((pixel) => pixel === pixels[0])
}

/** Collects what the worker steps over. The result starts to report it, once, when there are pages. */
export function watchDamage(worker: Worker, { onError, signal }: EngineContext): (viewer: Viewer) => void {
  const found = new Set<Damage>()
  let lacksAsset = false
  let mayReport = false

  function judge(drawn?: PageView) {
    if (!mayReport) return
    if (!found.has('part') && !found.has('image') && !(found.has('instruction') && isBlank(drawn?.canvas)))
      return
    mayReport = false
    onError(new PdfReaderError('damaged', { reason: 'content', fatal: false }))
  }

  function onMessage({ data }: MessageEvent<{ damage?: Damage; missingAsset?: string }>) {
    lacksAsset ||= !!data.missingAsset
    // An image whose decoder did not arrive is sound, and that fault has been reported.
    if (!data.damage || (data.damage === 'image' && lacksAsset)) return
    found.add(data.damage)
    judge()
  }
  worker.addEventListener('message', onMessage, { signal })

  return (viewer) => {
    mayReport = true
    viewer.eventBus.on('pagerendered', ({ source }: { source: PageView }) => judge(source))
  }
}
