import { useEventListener } from '@vueuse/core'
import { nextTick, onBeforeUnmount, type Ref } from 'vue'
import { focusFirst, handFocusOn, isFocusLost } from '../../foundation/dom/focus-neighbours.ts'

/** When a toast goes with the focus in it, that goes back to where it came from, or else to another toast. */
export function useFocusReturn(root: Readonly<Ref<HTMLElement | null>>): void {
  let cameFrom: HTMLElement | undefined
  useEventListener(root, 'focusin', ({ relatedTarget }) => {
    if (relatedTarget instanceof HTMLElement && !root.value!.contains(relatedTarget)) cameFrom = relatedTarget
  })
  onBeforeUnmount(() => {
    if (cameFrom && root.value?.contains(document.activeElement))
      void nextTick(() => isFocusLost() && focusFirst([cameFrom!]))
    handFocusOn(root.value)
  })
}
