import { useEventListener, useRafFn } from '@vueuse/core'
import { shallowRef } from 'vue'
import type { TableContext } from '../context.ts'
import type { CellFocus, CellPlace } from '../grid/useCellFocus.ts'
import { CONTROLS } from '../grid/useCellKeys.ts'
import type { Bounds, CellRange } from './useRange.ts'
import type { RangeCommands } from './useRangeCommands.ts'

const HANDLE_REACH = 12
const EDGE = 24

/** Dragging over cells, and dragging the handle at a range's corner. Gives the cells that a fill would cover. */
export function useRangePointer(
  { config, editing }: TableContext,
  grid: CellFocus,
  range: CellRange,
  commands: RangeCommands,
) {
  const filling = shallowRef<Bounds>()
  let pattern: Bounds | undefined
  let pointer: { x: number; y: number } | undefined
  let last: Element | undefined

  function isOnHandle({ cell }: CellPlace, { clientX, clientY }: MouseEvent) {
    const box = cell.getBoundingClientRect()
    const fromSide = config.dir === 'rtl' ? clientX - box.left : box.right - clientX
    return cell.matches('.sv-batch-fill-handle') && Math.max(fromSide, box.bottom - clientY) < HANDLE_REACH
  }

  /** Scrolls while the pointer is at an edge, and follows the cell under it. */
  function follow() {
    const scroller = grid.body.value?.closest('.sv-table-scroll')
    if (!pointer || !scroller) return
    const box = scroller.getBoundingClientRect()
    const top = Math.max(0, scroller.querySelector('thead')!.getBoundingClientRect().bottom, box.top)
    const bottom = Math.min(
      innerHeight,
      box.top + scroller.clientHeight,
      grid.body.value!.getBoundingClientRect().bottom,
    )
    const inside = (value: number, min: number, max: number) => Math.max(min + 2, Math.min(value, max - 2))
    const [x, y] = [inside(pointer.x, box.left, box.right), inside(pointer.y, top, bottom)]
    scroller.scrollBy((pointer.x - x) / 2, (pointer.y - y) / 2)
    scrollBy(0, (pointer.y - inside(pointer.y, EDGE, innerHeight - EDGE)) / 2)
    const place = grid.locate(document.elementFromPoint(x, y))
    if (!place || place.cell === last) return
    last = place.cell
    if (!pattern) void range.extend(place.line, place.track.index, false)
    else
      filling.value = {
        ...pattern,
        top: Math.min(pattern.top, place.line),
        bottom: Math.max(pattern.bottom, place.line),
      }
  }
  const frames = useRafFn(follow, { immediate: false })

  function onPointerdown(event: PointerEvent) {
    const place = grid.locate(event.target)
    if (
      event.button ||
      !place?.track.column ||
      place.cell.contains((event.target as Element).closest(CONTROLS))
    )
      return
    pattern = !editing.cell.value && isOnHandle(place, event) ? range.bounds.value : undefined
    // A finger scrolls, unless it is on the handle.
    if (event.pointerType === 'touch' && !pattern) return
    last = place.cell
    pointer = { x: event.clientX, y: event.clientY }
    if (event.shiftKey && !pattern) void range.extend(place.line, place.track.index, false)
    else if (!pattern) {
      range.collapse()
      void grid.focus(grid.addressAt(place.line, place.track.index))
    }
  }

  function onPointermove({ clientX, clientY }: PointerEvent) {
    if (!pointer) return
    pointer = { x: clientX, y: clientY }
    frames.resume()
  }

  function onEnd({ type }: Event) {
    if (frames.isActive.value) follow()
    frames.pause()
    const [from, to] = [pattern, filling.value]
    pointer = pattern = filling.value = undefined
    if (!from || !to || type !== 'pointerup' || (from.top === to.top && from.bottom === to.bottom)) return
    commands.fill(to, from.bottom - from.top + 1, to.top < from.top)
    void range.select(grid.addressAt(to.top, to.left), grid.addressAt(to.bottom, to.right), false)
  }

  useEventListener(grid.body, 'pointerdown', onPointerdown)
  // Or the browser would mark text, and move the focus to the cell under the handle.
  useEventListener(grid.body, 'mousedown', (event) => {
    if (!pointer) return
    event.preventDefault()
    getSelection()?.removeAllRanges()
  })
  useEventListener('pointermove', onPointermove)
  useEventListener(['pointerup', 'pointercancel'], onEnd)
  return filling
}
