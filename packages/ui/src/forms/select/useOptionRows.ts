import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, type Ref } from 'vue'
import type { Option } from './options.ts'
import { measureShown } from '../../foundation/dom/measure-shown.ts'

const VIRTUAL_FROM = 100
const ROW_HEIGHT = 36

/** An option with its place in the list, and the heading that is drawn above it. */
interface Row {
  option: Option
  index: number
  heading?: string
}

/** The options to draw, by group: all of a short list, and those in view of a long one. */
export function useOptionRows(options: () => readonly Option[], scroller: Readonly<Ref<HTMLElement | null>>) {
  const isLong = computed(() => options().length > VIRTUAL_FROM)
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: options().length,
      enabled: isLong.value,
      getScrollElement: () => scroller.value,
      estimateSize: () => ROW_HEIGHT,
      initialRect: { width: 0, height: 8 * ROW_HEIGHT },
      overscan: 8,
      ...measureShown,
    })),
  )

  const view = computed(() => {
    const list = options()
    const items = isLong.value ? virtualizer.value.getVirtualItems() : undefined
    const groups: { name?: string; rows: Row[] }[] = []
    for (const index of items?.map((item) => item.index) ?? list.keys()) {
      const option = list[index]
      if (!option) continue
      const { group } = option
      if (!groups.length || groups.at(-1)!.name !== group) groups.push({ name: group, rows: [] })
      groups
        .at(-1)!
        .rows.push({ option, index, heading: group !== list[index - 1]?.group ? group : undefined })
    }
    const after = items ? virtualizer.value.getTotalSize() - (items.at(-1)?.end ?? 0) : 0
    return { groups, before: items?.[0]?.start ?? 0, after }
  })

  return {
    view,
    measure: (element: unknown) => {
      // On its first render a row is not in the page yet, and has no height.
      if (isLong.value && element instanceof Element)
        queueMicrotask(() => element.isConnected && virtualizer.value.measureElement(element))
    },
    scrollTo(index: number) {
      if (isLong.value) return virtualizer.value.scrollToIndex(index)
      const list = scroller.value
      const row = list?.querySelector(`[data-index="${index}"]`)?.getBoundingClientRect()
      if (!list || !row) return
      // `scrollIntoView` would also move the page to a list that lies in it.
      const { top, bottom } = list.getBoundingClientRect()
      list.scrollTop += Math.min(row.top - top, Math.max(0, row.bottom - bottom))
    },
  }
}
