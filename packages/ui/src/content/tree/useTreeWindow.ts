import { defaultRangeExtractor, useVirtualizer } from '@tanstack/vue-virtual'
import { useEventListener } from '@vueuse/core'
import { computed, getCurrentInstance, onActivated, type Ref, shallowRef } from 'vue'
import { measureShown } from '../../foundation/dom/measure-shown.ts'

const ROW_HEIGHT = 32

/** Which rows to draw, and where: all of them, or those in view plus the active one. */
export function useTreeWindow(
  scroller: Readonly<Ref<HTMLElement | null>>,
  state: () => { virtual: boolean; count: number; activeRow: number },
) {
  const virtualizer = useVirtualizer(
    computed(() => {
      const { virtual, count, activeRow } = state()
      return {
        enabled: virtual,
        count,
        overscan: 8,
        ...measureShown,
        initialRect: { width: 0, height: 12 * ROW_HEIGHT },
        estimateSize: () => ROW_HEIGHT,
        getScrollElement: () => scroller.value,
        rangeExtractor: (range: Parameters<typeof defaultRangeExtractor>[0]) =>
          [...new Set([...defaultRangeExtractor(range), activeRow])].sort((a, b) => a - b),
      }
    }),
  )

  // An element that leaves the page forgets its scroll position without a word.
  let scrollTop = 0
  useEventListener(scroller, 'scroll', () => (scrollTop = scroller.value!.scrollTop), { passive: true })
  const restoreScroll = () => scroller.value && (scroller.value.scrollTop = scrollTop)
  onActivated(restoreScroll)

  const instance = getCurrentInstance()!
  const isPrinting = shallowRef(false)
  useEventListener(['beforeprint', 'afterprint'], ({ type }) => {
    isPrinting.value = type === 'beforeprint' && !!scroller.value?.offsetWidth
    // `print()` lays the page out before Vue's next turn.
    if (state().virtual) instance.update()
    restoreScroll()
  })

  const drawn = computed(() => {
    const { virtual, count } = state()
    if (!virtual || isPrinting.value)
      return Array.from({ length: count }, (_, row) => ({ row, top: undefined }))
    return virtualizer.value
      .getVirtualItems()
      .filter(({ index }) => index < count)
      .map(({ index, start }) => ({ row: index, top: `${start}px` }))
  })

  return {
    drawn,
    fullHeight: computed(() =>
      state().virtual && !isPrinting.value ? `${state().count * ROW_HEIGHT}px` : undefined,
    ),
    reveal(row: number) {
      if (state().virtual) virtualizer.value.scrollToIndex(row)
      else scroller.value?.firstElementChild?.children[row]?.scrollIntoView?.({ block: 'nearest' })
    },
  }
}
