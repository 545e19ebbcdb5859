import { useResizeObserver } from '@vueuse/core'
import { computed, nextTick, onMounted, onUpdated, type Ref, shallowRef } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { rowKeys } from '../../foundation/dom/row-keys.ts'
import type { ToolbarItem } from './types.ts'

/** How many items fit in the row, and which is its one tab stop. The place after the last item is the menu's button. */
export function useToolbar(row: Readonly<Ref<HTMLElement | null>>, items: () => readonly ToolbarItem[]) {
  const fitting = shallowRef(Infinity)
  const visited = shallowRef(0)
  const cells = shallowRef<HTMLElement[]>([])

  // A button follows its command, and one that is renamed, as from Play to Pause, stays and keeps the focus.
  const keyByName = computed<Map<string, symbol>>((before = new Map()) => {
    const names = rowKeys(items())
    const freed = [...before].map(([name, key]) => (names.includes(name) ? undefined : key))
    return new Map(names.map((name, index) => [name, before.get(name) ?? freed[index] ?? Symbol(name)]))
  })
  const shown = computed(() => {
    let count = Math.min(fitting.value, items().length)
    while (items()[count - 1]?.type) count--
    return count
  })
  const overflow = computed(() => {
    const rest = items().slice(shown.value)
    const first = rest.findIndex(({ type }) => !type)
    return first < 0 ? [] : rest.slice(first)
  })
  const stops = computed(() => [
    ...items().flatMap((item, index) => (index < shown.value && !item.type && !item.disabled ? index : [])),
    ...(overflow.value.length ? [items().length] : []),
  ])
  const stop = computed(() => stops.value.find((index) => index >= visited.value) ?? stops.value.at(-1))
  const focus = (index?: number) =>
    (row.value?.children[index!]?.firstElementChild as HTMLElement | null)?.focus()

  function measure() {
    const element = row.value
    if (!element?.clientWidth) return
    const { columnGap, paddingLeft, width } = getComputedStyle(element)
    const gap = parseFloat(columnGap) || 0
    const widths = cells.value.map((cell) => parseFloat(getComputedStyle(cell).width) + gap)
    const more = widths.pop()!
    const room = parseFloat(width) - 2 * parseFloat(paddingLeft) + gap + 0.5
    let used = 0
    const ends = widths.map((each) => (used += each))
    const hadFocus = element.contains(document.activeElement)
    fitting.value = used <= room ? Infinity : ends.filter((end) => end + more <= room).length
    if (hadFocus && stop.value !== visited.value) void nextTick(() => focus(stop.value))
  }

  function noteCells() {
    const now = [...row.value!.children] as HTMLElement[]
    if (now.length !== cells.value.length || now.some((cell, index) => cell !== cells.value[index]))
      cells.value = now
    const focused = now.findIndex((cell) => cell.contains(document.activeElement))
    if (focused >= 0) visited.value = focused
  }

  onMounted(() => (noteCells(), measure()))
  onUpdated(noteCells)
  // In the next frame, since a change of size inside an observer is reported as an error.
  useResizeObserver(
    computed(() => [row.value, ...cells.value]),
    () => requestAnimationFrame(measure),
  )

  return {
    keys: computed(() => [...keyByName.value.values()]),
    shown,
    overflow,
    stop,
    listeners: {
      focusin({ target }: FocusEvent) {
        visited.value = cells.value.findIndex((cell) => cell.contains(target as Node))
      },
      keydown(event: KeyboardEvent) {
        if (event.altKey || event.ctrlKey || event.metaKey) return
        const at = stops.value.indexOf(stop.value!)
        const step = isRightToLeft(row.value!) ? -1 : 1
        const next = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key]
        if (next === undefined) return
        event.preventDefault()
        focus(stops.value.at(next % stops.value.length))
      },
    },
  }
}
