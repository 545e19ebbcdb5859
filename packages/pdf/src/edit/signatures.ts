import { createPen, loadPicture, pixelsOf, trimmed } from './pictures.ts'
import type { Picture } from './types.ts'

const KEY = 'strapvue:pdf-signature'
const VERSION = 1
const WIDEST = 1200

export const INK = '#14275e'
export const HANDWRITING = '"Segoe Script", "Snell Roundhand", "Brush Script MT", "URW Chancery L", cursive'

export function typedSignature(name: string): Picture | undefined {
  const font = `italic 120px ${HANDWRITING}`
  const width = Math.min(4000, Object.assign(createPen(1, 1), { font }).measureText(name).width)
  const pen = Object.assign(createPen(width + 240, 360), { font, fillStyle: INK })
  pen.fillText(name, 120, 220, width)
  return trimmed(pen.canvas)
}

/** Makes the paper of a scan transparent, so that it does not cover the line that is signed on. */
export function scannedSignature({ canvas }: Picture): Picture | undefined {
  const scale = Math.min(1, WIDEST / Math.max(canvas.width, canvas.height))
  const pen = createPen(canvas.width * scale, canvas.height * scale)
  pen.drawImage(canvas, 0, 0, pen.canvas.width, pen.canvas.height)
  const pixels = pixelsOf(pen.canvas) as Uint8ClampedArray<ArrayBuffer>
  for (let at = 0; at < pixels.length; at += 4) {
    const darkest = Math.min(pixels[at]!, pixels[at + 1]!, pixels[at + 2]!)
    pixels[at + 3] = Math.min(pixels[at + 3]!, (215 - darkest) * 5)
  }
  pen.putImageData(new ImageData(pixels, pen.canvas.width), 0, 0)
  return trimmed(pen.canvas)
}

/** Tells whether the browser has kept it. */
export function rememberSignature({ url }: Picture): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, image: url }))
    return true
  } catch {
    return false
  }
}

export const forgetSignature = (): void => localStorage.removeItem(KEY)

export async function recallSignature(): Promise<Picture | undefined> {
  try {
    const { version, image } = JSON.parse(localStorage.getItem(KEY) ?? '{}')
    return version === VERSION && image.startsWith('data:image/png;') ? await loadPicture(image) : undefined
  } catch {
    // Storage is blocked, or holds something else.
    return undefined
  }
}
