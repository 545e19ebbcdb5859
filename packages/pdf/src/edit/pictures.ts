import type { Picture } from './types.ts'

/** In pixels. A larger image is scaled down. */
const LONGEST_SIDE = 2400
export const MOST_IMAGE_BYTES = 30_000_000

export function createPen(width: number, height: number): CanvasRenderingContext2D {
  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) }
  return Object.assign(document.createElement('canvas'), size).getContext('2d', { willReadFrequently: true })!
}

export const pixelsOf = (canvas: HTMLCanvasElement): Uint8ClampedArray =>
  canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data

export const bytesOf = (binary: string): ArrayBuffer =>
  Uint8Array.from(binary, (unit) => unit.charCodeAt(0)).buffer

export function toPicture(canvas: HTMLCanvasElement, isPhoto = false): Picture {
  const url = canvas.toDataURL(isPhoto ? 'image/jpeg' : 'image/png', 0.9)
  return { canvas, url, jpeg: isPhoto ? bytesOf(atob(url.split(',')[1]!)) : undefined }
}

/** Rejects if the browser cannot decode it. A photograph is turned as its camera says. */
export async function loadPicture(src: string, isPhoto = false): Promise<Picture> {
  const image = Object.assign(new Image(), { src })
  await image.decode()
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height))
  const pen = createPen(image.width * scale, image.height * scale)
  pen.drawImage(image, 0, 0, pen.canvas.width, pen.canvas.height)
  return toPicture(pen.canvas, isPhoto)
}

export async function readPicture(file: Blob): Promise<Picture> {
  if (file.size > MOST_IMAGE_BYTES) throw new RangeError('The image is too large.')
  const url = URL.createObjectURL(file)
  return loadPicture(url, file.type === 'image/jpeg').finally(() => URL.revokeObjectURL(url))
}

/** What is drawn on a transparent canvas, without the empty space around it. */
export function trimmed(canvas: HTMLCanvasElement): Picture | undefined {
  const pixels = pixelsOf(canvas)
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1]
  for (let at = 0; at < pixels.length / 4; at++) {
    if (!pixels[at * 4 + 3]) continue
    bottom = Math.floor(at / canvas.width)
    top = Math.min(top, bottom)
    left = Math.min(left, at % canvas.width)
    right = Math.max(right, at % canvas.width)
  }
  if (right < 0) return undefined
  const pen = createPen(right - left + 1, bottom - top + 1)
  pen.drawImage(canvas, -left, -top)
  return toPicture(pen.canvas)
}
