import { useDocumentVisibility, useFocusWithin } from '@vueuse/core'
import { type Ref, shallowRef, watch } from 'vue'
import type { ToastOptions } from '../types.ts'

/** `setTimeout` fires at once beyond this. */
const LONGEST_WAIT = 2 ** 31 - 1

/** Closes a toast after its time, which starts anew when it changes and waits while it is being read. */
export function useToastTimer(
  root: Readonly<Ref<HTMLElement | null>>,
  toast: () => ToastOptions,
  close: () => void,
) {
  const hovered = shallowRef(false)
  const { focused } = useFocusWithin(root)
  const visibility = useDocumentVisibility()

  watch(
    [toast, () => hovered.value || focused.value || visibility.value !== 'visible'],
    ([{ duration, color, action }, isPaused], _, onCleanup) => {
      const wait = duration ?? (color === 'danger' || action ? 0 : 5000)
      if (isPaused || !(wait > 0 && wait <= LONGEST_WAIT)) return
      const timer = setTimeout(close, wait)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )

  // Not the mouse's events: a tap sends `mouseenter`, and nothing after it.
  return { pointerenter: () => (hovered.value = true), pointerleave: () => (hovered.value = false) }
}
