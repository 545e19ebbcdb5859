import { computed, nextTick, onMounted, onUpdated, type Ref, ref, shallowReactive, watch } from 'vue'
import { useResize } from '../dom-effects.ts'
import type { PropsOf } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import { stableComputed } from '../stable.ts'
import type { RowKey } from '../types.ts'
import { createGeometry } from './geometry.ts'
import type { ColumnWindow } from './useColumnWindow.ts'
import { useScrollBox } from './useScrollBox.ts'

const OVERSCAN = 4
const ROW_HEIGHTS = { sm: 32, md: 40, lg: 48 }
// How far rows are followed when others come or go above them, beyond the change in their number.
const DRIFT = 100

type Element = Readonly<Ref<HTMLElement | null | undefined>>

interface VirtualOptions {
  props: PropsOf<'virtual' | 'height' | 'size'>
  rows: Pick<TableRows, 'lineCount' | 'lines' | 'keyOf' | 'source'>
  /** A new one starts at the top. */
  query: Readonly<Ref<unknown>>
  columns: Readonly<Ref<unknown[]>>
  view: ColumnWindow['view']
  isFirstPaint: Readonly<Ref<boolean>>
  scroller: Element
  body: Element
}

/** Which lines to draw. Rows count as equally high; one that proves to differ, or has its details open, is noted. */
export function useVirtualRows({
  props,
  rows,
  query,
  columns,
  view,
  isFirstPaint,
  scroller,
  body,
}: VirtualOptions) {
  const { position, scrollTo, read } = useScrollBox(
    scroller,
    () => query.value,
    () => !!props.virtual,
  )
  const viewport = ref(props.height?.endsWith('px') ? Number.parseInt(props.height) : 600)
  const rowHeight = ref(ROW_HEIGHTS[props.size ?? 'md'])
  const extras = shallowReactive(new Map<number, number>())
  let measuredFor: string | undefined

  const geometry = computed(() =>
    createGeometry({
      count: rows.lineCount.value,
      rowHeight: rowHeight.value,
      extras: [...extras].sort(([a], [b]) => a - b),
      viewport: viewport.value,
    }),
  )
  const range = stableComputed(
    () =>
      props.virtual
        ? geometry.value.windowAt(position.top, isFirstPaint.value ? 0 : OVERSCAN)
        : { start: 0, end: rows.lineCount.value, before: 0, after: 0 },
    JSON.stringify,
  )

  let drawn = { start: 0, end: 0, shift: 0 }
  /** Taken off each line's key, so that a jump reuses the elements that it leaves, unless one has the focus. */
  function keyShift() {
    const { start, end } = range.value
    const isJump = (start > drawn.end || end < drawn.start) && !body.value?.matches(':focus-within')
    drawn = { start, end, shift: drawn.shift + (isJump ? start - drawn.start : 0) }
    return drawn.shift
  }

  function measure() {
    const [box, section] = [scroller.value, body.value]
    if (!props.virtual || !box?.clientHeight || !section) return
    const { tHead, tFoot } = section.parentElement as HTMLTableElement
    viewport.value = Math.max(0, box.clientHeight - (tHead?.offsetHeight ?? 0) - (tFoot?.offsetHeight ?? 0))
    const layout = `${box.offsetWidth} ${props.size} ${columns.value.length}`
    for (const row of section.querySelectorAll<HTMLElement>(':scope > [data-line]')) {
      if (layout !== measuredFor) {
        measuredFor = layout
        // A card shows every column.
        view.width = getComputedStyle(section).display === 'block' ? Infinity : box.clientWidth
        rowHeight.value = row.offsetHeight || rowHeight.value
        extras.clear()
      }
      const next = row.nextElementSibling as HTMLElement | null
      const extra =
        row.offsetHeight - rowHeight.value + (next?.matches('.sv-table-detail') ? next.offsetHeight : 0)
      // Fractions of a pixel round differently from row to row.
      if (Math.abs(extra) <= 1) extras.delete(Number(row.dataset.line))
      else if (Math.abs(extra - (extras.get(Number(row.dataset.line)) ?? 0)) > 1)
        extras.set(Number(row.dataset.line), extra)
    }
  }

  const keysFrom = (start: number, end: number) =>
    rows.lines(start, end).map(({ row }) => row && rows.keyOf(row))
  let shown:
    | {
        first: number
        keys: (RowKey | undefined)[]
        count: number
        top: number
        geometry: typeof geometry.value
      }
    | undefined

  function noteShown() {
    if (!props.virtual || !position.top) return void (shown = undefined)
    const first = geometry.value.windowAt(position.top, 0).start
    const keys = keysFrom(first, range.value.end)
    shown = { first, keys, count: rows.lineCount.value, top: position.top, geometry: geometry.value }
  }

  /** Keeps the rows in view where they are when others come or go above them. At the top, new rows show. */
  function followRows() {
    if (!shown || !position.top) return
    const { first, keys, count, geometry: before } = shown
    const growth = rows.lineCount.value - count
    const places = new Map<RowKey | undefined, number>()
    for (const centre of new Set([first + growth, first])) {
      const start = Math.max(0, centre - DRIFT)
      keysFrom(start, centre + keys.length + DRIFT).forEach((key, step) => places.set(key, start + step))
    }
    const moves = keys.flatMap((key, step) =>
      key != null && places.has(key) ? places.get(key)! - first - step : [],
    )
    // A row that moved on its own says nothing of the others.
    const move = moves.find((distance, step) => distance === moves[step + 1])
    if (!move) return
    const moved = [...extras].map(([index, extra]) => [index < first ? index : index + move, extra] as const)
    const within = position.top - before.topOf(first)
    extras.clear()
    for (const [index, extra] of moved) extras.set(index, extra)
    const top = (position.top = Math.max(0, geometry.value.topOf(first + move) + within))
    // The box has room for that only once it is drawn.
    void nextTick(() => scrollTo(top))
  }

  // Out of the observer's callback, where changing the observed height would be reported as a loop.
  useResize(
    () => (props.virtual ? [scroller.value, body.value] : []),
    () => requestAnimationFrame(measure),
  )
  onMounted(noteShown)
  onUpdated(() => {
    if (measuredFor) measure()
    noteShown()
  })
  watch(query, () => extras.clear())
  watch(() => props.virtual && rows.source.value.version(), followRows)
  watch(
    () => position.left,
    (left) => (view.left = Math.abs(left)),
  )

  return {
    range,
    keyShift,
    /** Takes note of a scroll made by code, whose event comes only with the next frame. */
    readPosition: read,
    rowsPerScreen: () => Math.max(1, Math.floor((props.virtual ? viewport.value : 400) / rowHeight.value)),
    reveal: (index: number) =>
      props.virtual && scrollTo(geometry.value.reveal(index, scroller.value?.scrollTop ?? 0)),
  }
}

export type VirtualRows = ReturnType<typeof useVirtualRows>
