// Browsers cap an element's height: Firefox near 17.9 million pixels, Chromium at 33.5 million device pixels.
const MAX_HEIGHT = 10_000_000
// Near either end scrolling stays one to one, so that the rows drawn there always fit.
const EXACT_ZONE = 20_000

export interface Measures {
  count: number
  rowHeight: number
  /** How much higher than `rowHeight` some lines are, in the order of their indexes. */
  extras: readonly (readonly [index: number, extra: number])[]
  viewport: number
}

/** Relates lines, their offsets in the whole list, and scroll positions in a box that may be shorter than that. */
export function createGeometry({ count, rowHeight, extras, viewport }: Measures) {
  function offsetOf(index: number): number {
    let offset = index * rowHeight
    for (const [at, extra] of extras) {
      if (at >= index) break
      offset += extra
    }
    return offset
  }

  function indexAt(offset: number): number {
    let low = 0
    let high = Math.max(0, count - 1)
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (offsetOf(middle) <= offset) low = middle
      else high = middle - 1
    }
    return low
  }

  const listHeight = offsetOf(count)
  const height = Math.min(listHeight, MAX_HEIGHT)
  const maxOffset = Math.max(0, listHeight - viewport)
  const maxScroll = Math.max(0, height - viewport)

  function stretch(value: number, from: number, to: number): number {
    const clamped = Math.max(0, Math.min(value, from))
    if (from === to || clamped <= EXACT_ZONE) return clamped
    if (clamped >= from - EXACT_ZONE) return to - (from - clamped)
    return EXACT_ZONE + ((clamped - EXACT_ZONE) * (to - 2 * EXACT_ZONE)) / (from - 2 * EXACT_ZONE)
  }

  return {
    /** The lines to draw at a scroll position, and the empty space before and after them. */
    windowAt(scrollTop: number, overscan: number) {
      const offset = stretch(scrollTop, maxScroll, maxOffset)
      const start = Math.max(0, indexAt(offset) - overscan)
      const end = Math.min(count, indexAt(offset + viewport) + 1 + overscan)
      const before = Math.max(0, Math.round(Math.min(scrollTop, maxScroll) - (offset - offsetOf(start))))
      return {
        start,
        end,
        before,
        after: Math.max(0, Math.round(height - before - (offsetOf(end) - offsetOf(start)))),
      }
    },
    /** The scroll position at which a line is the first in view. */
    topOf: (index: number) => stretch(offsetOf(index), maxOffset, maxScroll),
    /** The scroll position nearest to `scrollTop` at which a line is in view. */
    reveal(index: number, scrollTop: number): number {
      const offset = stretch(scrollTop, maxScroll, maxOffset)
      const wanted = Math.min(offsetOf(index), Math.max(offset, offsetOf(index + 1) - viewport))
      if (wanted === offset) return scrollTop
      return Math[wanted < offset ? 'floor' : 'ceil'](stretch(wanted, maxOffset, maxScroll))
    },
  }
}
