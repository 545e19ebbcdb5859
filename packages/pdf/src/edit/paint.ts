import { frameOf, pathOf } from './geometry.ts'
import { baselineOf, FONT, isRightToLeft, PADDING } from './text.ts'
import type { Mark, MarkOf, Matrix, Picture } from './types.ts'

/** Draws a text box from its top left corner. */
export function paintText(pen: CanvasRenderingContext2D, mark: MarkOf<'text'>): void {
  const backwards = isRightToLeft(mark.text)
  const start = backwards ? frameOf(mark).width - PADDING : PADDING
  Object.assign(pen, { font: `${mark.size}px ${FONT}`, fontKerning: 'none', fillStyle: mark.color })
  pen.direction = backwards ? 'rtl' : 'ltr'
  mark.lines.forEach((line, row) => pen.fillText(line, start, baselineOf(row, mark.size)))
}

/** Draws a mark over the picture of its page, for a thumbnail or for paper. */
export function paintMark(
  pen: CanvasRenderingContext2D,
  toCanvas: Matrix,
  mark: Mark,
  picture?: Picture,
): void {
  const { matrix, width, height } = frameOf(mark)
  pen.save()
  pen.setTransform(...toCanvas)
  pen.globalAlpha = mark.opacity
  pen.fillStyle = pen.strokeStyle = mark.color
  if (mark.kind === 'highlight') {
    pen.globalCompositeOperation = 'multiply'
    pen.fill(new Path2D(pathOf(mark)))
  } else if (mark.kind === 'draw') {
    Object.assign(pen, { lineWidth: mark.size, lineCap: 'round', lineJoin: 'round' })
    pen.stroke(new Path2D(pathOf(mark)))
  } else {
    pen.transform(...matrix)
    if (mark.kind === 'text') paintText(pen, mark)
    else if (picture) pen.drawImage(picture.canvas, 0, 0, width, height)
  }
  pen.restore()
}
