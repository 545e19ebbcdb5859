import type { Mark, MarkOf, Matrix, Pair, Rect } from './types.ts'

export const apply = ([a, b, c, d, e, f]: Matrix | number[], [x, y]: Pair): Pair => [
  a * x + c * y + e,
  b * x + d * y + f,
]

export const cornersOf = ([left, bottom, right, top]: Rect): [Pair, Pair] => [
  [left, bottom],
  [right, top],
]

export const around = (points: readonly Pair[]): Rect =>
  points.reduce<Rect>(
    ([left, bottom, right, top], [x, y]) => [
      Math.min(left, x),
      Math.min(bottom, y),
      Math.max(right, x),
      Math.max(top, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  )

export const grown = ([left, bottom, right, top]: Rect, by: number): Rect => [
  left - by,
  bottom - by,
  right + by,
  top + by,
]

const shareIn = ([left, bottom, right, top]: Rect, [x, y]: Pair): Pair => [
  (x - left) / (right - left || 1),
  (y - bottom) / (top - bottom || 1),
]

const pointIn = ([left, bottom, right, top]: Rect, [x, y]: Pair): Pair => [
  left + x * (right - left),
  bottom + y * (top - bottom),
]

export function fromBoxes(boxes: readonly Rect[]) {
  const rect = around(boxes.flatMap(cornersOf))
  return { rect, boxes: boxes.map((box) => around(cornersOf(box).map((corner) => shareIn(rect, corner)))) }
}

export function fromStrokes(strokes: readonly (readonly Pair[])[]) {
  // A straight line would have no height to take shares of.
  const rect = grown(around(strokes.flat()), 1)
  return { rect, strokes: strokes.map((stroke) => stroke.map((point) => shareIn(rect, point))) }
}

export const boxesOf = ({ rect, boxes }: MarkOf<'highlight'>): Rect[] =>
  boxes.map((box) => around(cornersOf(box).map((corner) => pointIn(rect, corner))))

export const strokesOf = ({ rect, strokes }: MarkOf<'draw'>): Pair[][] =>
  strokes.map((stroke) => stroke.map((point) => pointIn(rect, point)))

/** The lines of a drawing, or the outlines of any other mark. A dot is a line to itself. */
export function linesOf(mark: Mark): Pair[][] {
  if (mark.kind === 'draw')
    return strokesOf(mark).map((line) => (line.length > 1 ? line : [...line, ...line]))
  return (mark.kind === 'highlight' ? boxesOf(mark) : [mark.rect]).map(([left, bottom, right, top]) => [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ])
}

export const pathOf = (mark: Mark): string =>
  linesOf(mark)
    .map((line) => `M${line.join('L')}`)
    .join('')

/** A rectangle as it is seen upright. The matrix leads from its top left corner, rightwards and down, to the page. */
export function frameOf({ rect: [left, bottom, right, top], turn }: Pick<Mark, 'rect' | 'turn'>) {
  const matrices: Record<number, Matrix> = {
    0: [1, 0, 0, -1, left, top],
    90: [0, 1, 1, 0, left, bottom],
    180: [-1, 0, 0, 1, right, bottom],
    270: [0, -1, -1, 0, right, top],
  }
  const [width, height] = turn % 180 ? [top - bottom, right - left] : [right - left, top - bottom]
  return { matrix: matrices[turn]!, width, height }
}

/** The mark with another upright size, and its top left corner in place. */
export function sized<Some extends Mark>(mark: Some, width: number, height: number): Some {
  const { matrix } = frameOf(mark)
  return { ...mark, rect: around([apply(matrix, [0, 0]), apply(matrix, [width, height])]) }
}

/** Moves a mark, but not off its page. */
export function moved<Some extends Mark>(mark: Some, [x, y]: Pair = [0, 0]): Some {
  const { rect, bounds } = mark
  const dx = Math.max(bounds[0] - rect[0], Math.min(x, bounds[2] - rect[2]))
  const dy = Math.max(bounds[1] - rect[1], Math.min(y, bounds[3] - rect[3]))
  return { ...mark, rect: [rect[0] + dx, rect[1] + dy, rect[2] + dx, rect[3] + dy] }
}

const LEAST_SIDE = 4

/** Pulls the corner that is at the bottom right when the page is turned by `turn`. Pictures keep their shape. */
export function stretched(mark: Mark, turn: number, [x, y]: Pair): Mark {
  const { width, height } = frameOf({ rect: mark.rect, turn })
  const page = frameOf({ rect: mark.bounds, turn })
  const within = (side: number, most: number) => Math.min(most, Math.max(LEAST_SIDE, side))
  let [newWidth, newHeight] = [within(width + x, page.width), within(height + y, page.height)]
  if (mark.kind === 'image' || mark.kind === 'signature') {
    const wanted = Math.abs(x) >= Math.abs(y) ? newWidth / width : newHeight / height
    const factor = Math.min(wanted, page.width / width, page.height / height)
    ;[newWidth, newHeight] = [width * factor, height * factor]
  }
  return moved({ ...mark, rect: sized({ ...mark, turn }, newWidth, newHeight).rect })
}
