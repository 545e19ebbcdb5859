import { useEventListener, useResizeObserver } from '@vueuse/core'
import { computed, onUpdated, type Ref, ref, shallowReactive, watch } from 'vue'
import type { TableContext } from '../context.ts'
import { stableComputed } from '../stable.ts'
import { createGeometry } from './geometry.ts'

const OVERSCAN = 4
const ROW_HEIGHTS = { sm: 32, md: 40, lg: 48 }

type Element = Readonly<Ref<HTMLElement | null | undefined>>

/** Which lines to draw. Rows count as equally high; one that proves to differ, or has its details open, is noted. */
export function useVirtualRows(
  { props, rows, query, isFirstPaint }: TableContext,
  scroller: Element,
  body: Element,
) {
  const scrollTop = ref(0)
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
        ? geometry.value.windowAt(scrollTop.value, isFirstPaint.value ? 0 : OVERSCAN)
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
    for (const row of section.querySelectorAll<HTMLElement>(':scope > [data-line]')) {
      const layout = `${box.offsetWidth} ${props.size} ${row.childElementCount}`
      if (layout !== measuredFor) {
        measuredFor = layout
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

  function scrollTo(top: number) {
    if (scroller.value) scroller.value.scrollTop = top
    scrollTop.value = top
  }

  const whenVirtual = (element: Element) => () => (props.virtual ? element.value : undefined)
  useEventListener(whenVirtual(scroller), 'scroll', () => (scrollTop.value = scroller.value!.scrollTop), {
    passive: true,
  })
  // Out of the observer's callback, where changing the observed height would be reported as a loop.
  for (const element of [scroller, body])
    useResizeObserver(whenVirtual(element), () => requestAnimationFrame(measure))
  onUpdated(() => measuredFor && measure())
  watch(query.current, () => {
    extras.clear()
    // Setting the position forces a layout, of rows that are about to be replaced.
    if (scrollTop.value) scrollTo(0)
  })

  return {
    range,
    keyShift,
    rowsPerScreen: () => Math.max(1, Math.floor((props.virtual ? viewport.value : 400) / rowHeight.value)),
    reveal: (index: number) =>
      props.virtual && scrollTo(geometry.value.reveal(index, scroller.value?.scrollTop ?? 0)),
  }
}

export type VirtualRows = ReturnType<typeof useVirtualRows>
