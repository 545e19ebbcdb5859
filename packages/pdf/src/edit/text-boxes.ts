import { around } from './geometry.ts'
import type { Rect } from './types.ts'
import type { PageBox } from './usePageBoxes.ts'

const WORDS = '.textLayer span:not(.markedContent)'

/** The place in a page's text that is under a point of the window. */
export function caretAt({ element }: PageBox, x: number, y: number): Range | undefined {
  const under = document.elementFromPoint(x, y)
  if (!under?.matches(WORDS) || !element.contains(under)) return undefined
  const position = document.caretPositionFromPoint?.(x, y)
  if (!position) return document.caretRangeFromPoint(x, y) ?? undefined
  const range = new Range()
  range.setStart(position.offsetNode, position.offset)
  return range
}

export function between(a: Range, b: Range): Range {
  const [first, second] = a.compareBoundaryPoints(Range.START_TO_START, b) <= 0 ? [a, b] : [b, a]
  const range = first.cloneRange()
  range.setEnd(second.startContainer, second.startOffset)
  return range
}

function areInLine(a: Rect, b: Rect): boolean {
  const height = Math.min(a[3] - a[1], b[3] - b[1])
  const overlap = (axis: 0 | 1) => Math.min(a[axis + 2]!, b[axis + 2]!) - Math.max(a[axis], b[axis])
  return overlap(1) > height * 0.7 && overlap(0) > -height
}

/** The words of a page that a range covers, and a box for each run of them. */
export function coveredBy(range: Range, page: PageBox): { text: string; boxes: Rect[] } {
  const layer = page.element.querySelector('.textLayer')
  const walker = layer && document.createTreeWalker(layer, NodeFilter.SHOW_TEXT)
  const boxes: Rect[] = []
  let text = ''
  for (let node; (node = walker?.nextNode());) {
    if (!range.intersectsNode(node)) continue
    const part = new Range()
    part.selectNodeContents(node)
    if (node === range.startContainer) part.setStart(node, range.startOffset)
    if (node === range.endContainer) part.setEnd(node, range.endOffset)
    const { left, top, right, bottom, width, height } = part.getBoundingClientRect()
    const words = part.toString()
    if (!words.trim() || !width || !height) {
      text += words
      continue
    }
    const corners = [page.pointAt(left, top), page.pointAt(right, bottom)]
    const [box, last] = [around(corners), boxes.at(-1)]
    // Words beyond the page's crop have no area on it.
    if (box[0] === box[2] || box[1] === box[3]) continue
    const joins = last && areInLine(last, box)
    if (joins) boxes[boxes.length - 1] = around([...corners, [last[0], last[1]], [last[2], last[3]]])
    else boxes.push(box)
    text += (joins ? '' : ' ') + words
  }
  return { text: text.replace(/\s+/g, ' ').trim(), boxes }
}
