import { useResizeObserver } from '@vueuse/core'
import { computed, onActivated, type Ref, watch } from 'vue'
import { isRightToLeft } from '../../foundation/dom/direction.ts'
import { opensElsewhere } from '../../foundation/dom/first-click.ts'
import { handFocusOn } from '../../foundation/dom/focus-neighbours.ts'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import type { TabsProps, TabsState } from './useTabs.ts'

/** The pointer and keyboard of a list of tabs, and keeping the current one in view. */
export function useTabList<Value extends string | number>(
  list: Readonly<Ref<HTMLElement | null>>,
  props: TabsProps<Value>,
  tabs: TabsState<Value>,
) {
  const elements = () => [...(list.value?.children ?? [])] as HTMLElement[]
  const itemOf = (tab: EventTarget | null) => props.items[elements().indexOf(tab as HTMLElement)]
  const enabled = computed(() => props.items.filter((item) => !item.disabled))
  const tabStop = computed(
    () => enabled.value.find((item) => item === tabs.current.value) ?? enabled.value[0],
  )

  // Not `scrollIntoView`, which would also scroll the page to the tabs.
  function revealCurrent() {
    const tab = elements()[props.items.indexOf(tabs.current.value!)]?.getBoundingClientRect()
    if (!tab) return
    const { left, right } = list.value!.getBoundingClientRect()
    list.value!.scrollLeft += tab.left < left ? tab.left - left : Math.max(0, tab.right - right)
  }
  watch([list, () => tabs.current.value?.value, () => props.items.length], revealCurrent, { flush: 'post' })
  useResizeObserver(list, revealCurrent)
  onActivated(revealCurrent)

  watch(
    () => props.items.map((item) => item.value),
    () => list.value?.contains(document.activeElement) && handFocusOn(document.activeElement),
  )

  function onClick(event: MouseEvent) {
    const item = itemOf(event.currentTarget)
    if (!item || item.disabled) return
    if ((event.target as Element).closest('.sv-tab-close')) {
      event.preventDefault()
      // The next tab's cross moves under the pointer.
      ignoreSecondPress()
      return tabs.close(item)
    }
    if (!item.to) return tabs.choose(item)
    if (opensElsewhere(event)) return
    if (!tabs.mustAsk(item)) return tabs.show(item, true)
    event.preventDefault()
    return tabs.choose(item)
  }

  function onKeydown(event: KeyboardEvent) {
    const item = itemOf(event.target)
    if (!item || event.ctrlKey || event.metaKey || event.altKey) return
    const place = enabled.value.indexOf(item)
    const sideways = isRightToLeft(list.value!) ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
    const [back, forward] = props.orientation === 'vertical' ? ['ArrowUp', 'ArrowDown'] : sideways
    const target = { [back!]: place - 1, [forward!]: (place + 1) % enabled.value.length, Home: 0, End: -1 }[
      event.key
    ]
    if (target !== undefined) {
      event.preventDefault()
      const next = enabled.value.at(target)!
      elements()[props.items.indexOf(next)]!.focus()
      // A link waits for Enter, or each arrow would add to the history.
      if (!next.to) return tabs.choose(next)
    } else if (event.key === 'Delete' && tabs.isClosable(item)) {
      event.preventDefault()
      if (!event.repeat) return tabs.close(item)
    } else if (event.key === ' ' && item.to) {
      event.preventDefault()
      return tabs.choose(item)
    }
  }

  return { onClick, onKeydown, tabStop }
}
