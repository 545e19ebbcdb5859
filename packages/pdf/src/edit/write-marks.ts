import { boxesOf, frameOf, grown, linesOf, strokesOf } from './geometry.ts'
import { paintText } from './paint.ts'
import { bytesOf, createPen, pixelsOf } from './pictures.ts'
import { baselineOf, PADDING } from './text.ts'
import type { Mark, MarkOf, Patch, PdfDict, Picture } from './types.ts'

const PRINTED = 4
const HELVETICA = { Type: '/Font', Subtype: '/Type1', BaseFont: '/Helvetica', Encoding: '/WinAnsiEncoding' }
/** Pixels for each point of a text that is saved as a picture, and the most for one text. */
const TEXT_DENSITY = 6
const MOST_TEXT_PIXELS = 8_000_000

/** The letters of Helvetica's encoding, each at its code. */
const WIN_ANSI = new TextDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, code) => code))

const numbers = (list: readonly number[]) => list.map((value) => +value.toFixed(3)).join(' ')
const rgbOf = (color: string) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16) / 255)
const toText = (text: string) =>
  `\xFE\xFF${text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff))}`
const toCodes = (line: string) =>
  Array.from(line, (letter) => WIN_ANSI.indexOf(letter).toString(16).padStart(2, '0')).join('')

function imageOf({ canvas, jpeg }: Omit<Picture, 'url'>): PdfDict {
  const image = {
    Type: '/XObject',
    Subtype: '/Image',
    Width: canvas.width,
    Height: canvas.height,
    BitsPerComponent: 8,
  }
  if (jpeg) return { ...image, ColorSpace: '/DeviceRGB', Filter: '/DCTDecode', stream: jpeg }
  const pixels = pixelsOf(canvas)
  const [colours, alphas] = [new Uint8Array((pixels.length / 4) * 3), new Uint8Array(pixels.length / 4)]
  for (let at = 0; at < alphas.length; at++) {
    for (let part = 0; part < 3; part++) colours[at * 3 + part] = pixels[at * 4 + part]!
    alphas[at] = pixels[at * 4 + 3]!
  }
  const SMask = alphas.some((alpha) => alpha < 255)
    ? { ...image, ColorSpace: '/DeviceGray', stream: alphas.buffer }
    : null
  return { ...image, ColorSpace: '/DeviceRGB', SMask, stream: colours.buffer }
}

function placeImage(mark: Mark): string {
  const { matrix, width, height } = frameOf(mark)
  return `${numbers(matrix)} cm ${numbers([width, 0, 0, -height, 0, height])} cm /Image Do`
}

/** Text that Helvetica lacks is drawn as a picture, so that every reader shows what the user saw. */
function drawText(mark: MarkOf<'text'>): [string, PdfDict] {
  const { matrix, width, height } = frameOf(mark)
  const Font = { Helv: HELVETICA }
  const start = `BT /Helv ${mark.size} Tf`
  if ([...mark.lines.join('')].every((letter) => WIN_ANSI.includes(letter))) {
    const rows = mark.lines.map(
      (line, row) => `1 0 0 -1 ${numbers([PADDING, baselineOf(row, mark.size)])} Tm <${toCodes(line)}> Tj`,
    )
    return [`${numbers(matrix)} cm ${start} ${rows.join('\n')} ET`, { Font }]
  }
  const density = Math.min(TEXT_DENSITY, Math.sqrt(MOST_TEXT_PIXELS / (width * height)))
  const pen = createPen(width * density, height * density)
  pen.scale(density, density)
  paintText(pen, mark)
  // The empty text tells the size and colour to whoever edits it next.
  return [`${start} () Tj ET ${placeImage(mark)}`, { Font, XObject: { Image: imageOf(pen) } }]
}

/** What the annotation says, and how it looks. */
function describe(mark: Mark): PdfDict {
  const rgb = rgbOf(mark.color)
  const Rect = [...(mark.kind === 'draw' ? grown(mark.rect, mark.size / 2) : mark.rect)]
  const path = linesOf(mark)
    .flatMap((line) => line.map((point, index) => `${numbers(point)} ${index ? 'l' : 'm'}`))
    .join('\n')

  function looking(drawing: string, resources?: PdfDict): PdfDict {
    const State = { CA: mark.opacity, ca: mark.opacity, BM: mark.kind === 'highlight' ? '/Multiply' : null }
    const stream = bytesOf(`/State gs ${numbers(rgb)} rg ${numbers(rgb)} RG\n${drawing}`)
    const Resources = { ExtGState: { State }, ...resources }
    return {
      Rect,
      AS: null,
      AP: { N: { Type: '/XObject', Subtype: '/Form', BBox: Rect, Resources, stream } },
    }
  }

  if (mark.kind === 'highlight') {
    const QuadPoints = boxesOf(mark).flatMap(([left, bottom, right, top]) => [
      left,
      top,
      right,
      top,
      left,
      bottom,
      right,
      bottom,
    ])
    return { Subtype: '/Highlight', C: rgb, QuadPoints, ...looking(`${path} f`) }
  }
  if (mark.kind === 'draw') {
    const InkList = strokesOf(mark).map((stroke) => stroke.flat())
    return {
      Subtype: '/Ink',
      C: rgb,
      BS: { W: mark.size },
      InkList,
      ...looking(`1 J 1 j ${mark.size} w ${path} S`),
    }
  }
  if (mark.kind !== 'text')
    return { Subtype: '/Stamp', ...looking(placeImage(mark), { XObject: { Image: imageOf(mark.picture!) } }) }
  return {
    Subtype: '/FreeText',
    Contents: toText(mark.text),
    DA: `${numbers(rgb)} rg /Helv ${mark.size} Tf`,
    Rotate: mark.turn,
    BS: { W: 0 },
    // Viewers prefer these to the plain text and its style.
    RC: null,
    DS: null,
    RD: null,
    ...looking(...drawText(mark)),
  }
}

/** Whether a mark of the file keeps the look that its author's program gave it. */
function isOnlyMoved(mark: Mark, original: Mark): boolean {
  const [now, before] = [frameOf(mark), frameOf(original)]
  const sameSize = Math.abs(now.width - before.width) + Math.abs(now.height - before.height) < 0.01
  return sameSize && (['color', 'size', 'text'] as const).every((key) => mark[key] === original[key])
}

/** What writes a mark into its annotation, or into a new one. */
export function patchFor(mark: Mark): Pick<Patch, 'entries' | 'shift'> {
  const { original, rect } = mark
  const M = `D:${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}Z`
  if (!original) {
    const Contents = mark.text ? toText(mark.text) : null
    return { entries: { Type: '/Annot', F: PRINTED, M, CreationDate: M, Contents, ...describe(mark) } }
  }
  if (mark.kind === 'image') return { entries: { M, Rect: [...rect] } }
  if (!isOnlyMoved(mark, original)) return { entries: { M, ...describe(mark) } }
  return { entries: { M }, shift: [rect[0] - original.rect[0], rect[1] - original.rect[1]] }
}
