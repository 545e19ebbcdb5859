// The place and size that a new mark starts with.
import { newKey } from './edits.ts'
import { frameOf, moved, sized } from './geometry.ts'
import type { Mark, Pair, Picture } from './types.ts'
import type { PageBox } from './usePageBoxes.ts'

export type Style = Pick<Mark, 'color' | 'size'>
type Spot = [PageBox, Pair]

export function blankMark({ key, bounds, turn }: PageBox, [x, y]: Pair, style: Style) {
  const rect = [x, y, x, y] as const
  return { id: newKey(), page: key, bounds, turn, rect, text: '', opacity: 1, ...style }
}

/** The middle of what can be seen of a page. */
export function middleOfView(page: PageBox): Spot {
  const paper = page.element.getBoundingClientRect()
  const view = page.element.offsetParent!.getBoundingClientRect()
  const x = (Math.max(paper.left, view.left) + Math.min(paper.right, view.right)) / 2
  const y = (Math.max(paper.top, view.top) + Math.min(paper.bottom, view.bottom)) / 2
  return [page, page.pointAt(x, y)]
}

/** Gives a blank mark this size around its point. */
function grown(mark: Mark, width: number, height: number): Mark {
  const whole = sized(mark, width, height)
  const shift = (axis: 0 | 1) => mark.rect[axis] - (whole.rect[axis] + whole.rect[axis + 2]!) / 2
  return moved(whole, [shift(0), shift(1)])
}

export function fittedPicture(mark: Mark, { canvas: { width, height } }: Picture): Mark {
  const page = frameOf({ rect: mark.bounds, turn: mark.turn })
  const share = mark.kind === 'signature' ? 0.28 : 0.5
  const factor = Math.min(0.75, (page.width * share) / width, (page.height * share) / height)
  return grown(mark, width * factor, height * factor)
}

export const highlightAt = (at: Spot, style: Style): Mark =>
  grown({ ...blankMark(...at, style), kind: 'highlight', boxes: [[0, 0, 1, 1]] }, 120, 16)

export function lineAt(at: Spot, style: Style): Mark {
  const line = [0, 1].map((end): Pair => (at[0].turn % 180 ? [0.5, end] : [end, 0.5]))
  return grown({ ...blankMark(...at, style), kind: 'draw', strokes: [line] }, 120, 4)
}
