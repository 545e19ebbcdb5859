import { frameOf, moved, sized } from './geometry.ts'
import { helveticaWidth } from './helvetica.ts'
import type { MarkOf } from './types.ts'

/** These have the widths of the PDF's own Helvetica. */
export const FONT = 'Helvetica, Arial, "Liberation Sans", sans-serif'
export const LINE_HEIGHT = 1.25
export const PADDING = 2

const LINE_BREAK = /\r\n?|\n/
const MEASURED_AT = 100
/** In letter sizes. Nearer to the page's edge, a box grows to the left. */
const LEAST_ROOM = 8

let ruler: CanvasRenderingContext2D | undefined

function widthOf(text: string, size: number): number {
  ruler ??= Object.assign(document.createElement('canvas').getContext('2d')!, {
    font: `${MEASURED_AT}px ${FONT}`,
    fontKerning: 'none',
  })
  return size * Math.max(ruler.measureText(text).width / MEASURED_AT, helveticaWidth(text))
}

const split = (text: string, granularity: 'word' | 'grapheme') =>
  Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ segment }) => segment)

function wrap(paragraph: string, size: number, room: number): string[] {
  const lines = ['']
  const parts = split(paragraph, 'word').flatMap((word) =>
    widthOf(word, size) > room ? split(word, 'grapheme') : word,
  )
  for (const part of parts) {
    const longer = lines.at(-1) + part
    if (lines.at(-1) && part.trim() && widthOf(longer, size) > room) lines.push(part)
    else lines[lines.length - 1] = longer
  }
  return lines.map((line) => line.trimEnd())
}

export const breakLines = (text: string, size: number, room: number): string[] =>
  text
    .normalize('NFC')
    .replaceAll('\t', '    ')
    // A soft hyphen is unseen here, but Helvetica's encoding would draw it.
    .replaceAll('\xAD', '')
    .split(LINE_BREAK)
    .flatMap((paragraph) => wrap(paragraph.replace(/\p{Cc}/gu, ' '), size, room))

export const baselineOf = (row: number, size: number): number => PADDING + (row * LINE_HEIGHT + 0.97) * size

export const isRightToLeft = (text: string): boolean => /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(text)

/** A box of the file whose lines break at its edge keeps that edge. */
function widthInFile({ original }: MarkOf<'text'>): number {
  const wraps = original?.kind === 'text' && original.lines.length > original.text.split(LINE_BREAK).length
  return wraps ? frameOf(original).width + 2 * PADDING : Infinity
}

/** How wide a box may grow before its lines break. */
export function roomOf(mark: MarkOf<'text'>): number {
  const page = frameOf({ rect: mark.bounds, turn: mark.turn })
  const axis = mark.turn % 180 ? 5 : 4
  const indent = Math.abs(frameOf(mark).matrix[axis] - page.matrix[axis])
  return Math.min(page.width, widthInFile(mark), Math.max(page.width - indent, LEAST_ROOM * mark.size))
}

/** Breaks the lines at the page's edge, and fits the box to them. Nothing, if the page cannot hold them. */
export function layOutText(mark: MarkOf<'text'>): MarkOf<'text'> | undefined {
  const { size, bounds: rect, turn } = mark
  const room = roomOf(mark) - 2 * PADDING
  const lines = breakLines(mark.text, size, room)
  const height = lines.length * size * LINE_HEIGHT + 2 * PADDING
  if (height > frameOf({ rect, turn }).height) return undefined
  const width = Math.max(size, ...lines.map((line) => widthOf(line, size))) + 2 * PADDING
  return moved(sized({ ...mark, lines }, width, height))
}
