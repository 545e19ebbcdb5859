import type { PdfPage } from '../engine/pdfjs.ts'
import { around, frameOf, fromBoxes, fromStrokes } from './geometry.ts'
import { createPen, toPicture } from './pictures.ts'
import { breakLines } from './text.ts'
import type { Mark, Pair, Picture, Rect } from './types.ts'

interface MarkData {
  id: string
  subtype: string
  rect: Rect
  annotationFlags: number
  rotation: number
  opacity?: number
  color?: ArrayLike<number> | null
  contentsObj: { str: string }
  overlaidText?: string
  borderStyle: { width: number; rawWidth?: number }
  quadPoints?: Float32Array | null
  inkLists?: Float32Array[]
  defaultAppearanceData?: { fontSize: number; fontColor: ArrayLike<number> }
}

const UNSEEN = 2 | 32
const LOCKED = 64 | 128 | 512
const STAMP_PIXELS = 1200

const toHex = (rgb: ArrayLike<number>) =>
  `#${Array.from(rgb, (part) => part.toString(16).padStart(2, '0')).join('')}`

const inGroups = <Item>(list: ArrayLike<Item>, size: number) =>
  Array.from({ length: Math.floor(list.length / size) }, (_, at) =>
    Array.from({ length: size }, (_, index) => list[at * size + index]!),
  )
const pairsOf = (list: ArrayLike<number>) => inGroups(list, 2) as unknown as Pair[]

function shapeOf(data: MarkData) {
  const { subtype, quadPoints, inkLists, defaultAppearanceData: look, contentsObj } = data
  if (subtype === 'Stamp') return { kind: 'image' } as const
  if (subtype === 'Highlight' && quadPoints)
    return { kind: 'highlight', ...fromBoxes(inGroups(pairsOf(quadPoints), 4).map(around)) } as const
  if (subtype === 'Ink' && inkLists?.some(({ length }) => length > 1))
    return { kind: 'draw', ...fromStrokes(inkLists.map(pairsOf).filter(({ length }) => length)) } as const
  if (subtype !== 'FreeText' || !look) return undefined
  const style = { color: toHex(look.fontColor), size: +look.fontSize.toFixed(1), turn: data.rotation }
  const { width } = frameOf({ rect: data.rect, turn: style.turn })
  return { kind: 'text', lines: breakLines(contentsObj.str, style.size, width), ...style } as const
}

/**
 * The marks that a page has in the file, each with the number of its object. Rearranging pages gives objects other
 * numbers, so a mark is known by its place among those of its page.
 */
export async function readMarks(page: PdfPage, key: string): Promise<{ mark: Mark; ref: string }[]> {
  const annotations: MarkData[] = await page.getAnnotations({ intent: 'any' })
  return annotations
    .filter(({ id, annotationFlags }) => /^\d+R\d*$/.test(id) && !(annotationFlags & UNSEEN))
    .flatMap((data) => [shapeOf(data) ?? []].flat().map((shape) => ({ data, shape })))
    .map(({ data, shape }, index) => {
      const original: Mark = {
        id: `${key}/${index}`,
        page: key,
        bounds: page.view as unknown as Rect,
        rect: data.rect,
        turn: 0,
        text: data.contentsObj.str || (data.overlaidText ?? ''),
        color: toHex(data.color ?? [0, 0, 0]),
        size: data.borderStyle.rawWidth || data.borderStyle.width || 1,
        opacity: data.opacity ?? 1,
        locked: !!(data.annotationFlags & LOCKED),
        ...shape,
      }
      return { mark: { ...original, original }, ref: data.id }
    })
}

/** How a stamp of the file looks. When it is told of editing, pdf.js draws each on a canvas of its own. */
export async function pictureOfStamp(
  page: PdfPage,
  ref: string,
  [left, bottom, right, top]: Rect,
): Promise<Picture> {
  const drawn = new Map<string, HTMLCanvasElement>()
  const viewport = page.getViewport({
    scale: Math.min(4, STAMP_PIXELS / Math.max(right - left, top - bottom)),
    rotation: 0,
  })
  await page.render({ canvas: createPen(1, 1).canvas, viewport, annotationCanvasMap: drawn, isEditing: true })
    .promise
  const stamp = drawn.get(ref)
  const pen = createPen(stamp?.width ?? 1, stamp?.height ?? 1)
  if (stamp) pen.drawImage(stamp, 0, 0)
  return toPicture(pen.canvas)
}
