import { defaultRangeExtractor, useVirtualizer } from '@tanstack/vue-virtual'
import { useEventListener } from '@vueuse/core'
import { computed, getCurrentInstance, type Ref, shallowRef } from 'vue'
import { measureShown } from '../../foundation/dom/measure-shown.ts'
import { useKeptScroll } from '../../foundation/vue/kept-scroll.ts'

export type ListKey = string | number

/** Which rows to draw, and where: those in view and the one with the focus, or on paper all. */
export function useListWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  keys: Readonly<Ref<ListKey[]>>,
  estimate: () => number,
) {
  const focused = shallowRef<ListKey>()
  // A new function makes the virtualizer place every row again, so there is one for each list of keys.
  const keyAt = computed(() => {
    const list = keys.value
    return (index: number) => list[index]!
  })
  const virtualizer = useVirtualizer(
    computed(() => {
      const kept = focused.value === undefined ? -1 : keys.value.indexOf(focused.value)
      return {
        ...measureShown,
        count: keys.value.length,
        overscan: 6,
        // Only this anchor keeps the rows in view as others come above them. At the very top, new rows should show.
        anchorTo: scroller.value?.scrollTop ? ('end' as const) : ('start' as const),
        // It would also hold the view at the end, and so load without stopping.
        scrollEndThreshold: -Infinity,
        initialRect: { width: 0, height: 10 * estimate() },
        estimateSize: estimate,
        getItemKey: keyAt.value,
        getScrollElement: () => scroller.value,
        rangeExtractor: (range: Parameters<typeof defaultRangeExtractor>[0]) =>
          [...new Set([...defaultRangeExtractor(range), kept])]
            .filter((index) => index >= 0)
            .sort((a, b) => a - b),
      }
    }),
  )

  const instance = getCurrentInstance()!
  const isPrinting = shallowRef(false)
  let topBeforePrint = 0
  useEventListener(['beforeprint', 'afterprint'], ({ type }) => {
    if (!scroller.value?.offsetWidth) return
    isPrinting.value = type === 'beforeprint'
    if (isPrinting.value) topBeforePrint = scroller.value.scrollTop
    // `print()` lays the page out before Vue's next turn.
    instance.update()
    scroller.value.scrollTop = topBeforePrint
  })
  useEventListener(scroller, 'scroll', useKeptScroll(), { passive: true })

  return {
    focused,
    drawn: computed(() =>
      isPrinting.value
        ? keys.value.map((_, index) => ({ index, start: 0 }))
        : virtualizer.value.getVirtualItems().filter(({ index }) => index < keys.value.length),
    ),
    fullHeight: computed(() => virtualizer.value.getTotalSize()),
    isNearEnd: computed(() => (virtualizer.value.range?.endIndex ?? -1) >= keys.value.length - 4),
    measure(row: unknown) {
      // On its first render a row is not in the page yet, and has no height.
      if (!isPrinting.value)
        queueMicrotask(() =>
          virtualizer.value.measureElement(row instanceof Element && row.isConnected ? row : null),
        )
    },
    scrollToIndex: (index: number, align: 'start' | 'center' | 'end' | 'auto' = 'start'): void =>
      virtualizer.value.scrollToIndex(index, { align }),
  }
}
