import { useEventListener } from '@vueuse/core'
import type { ShallowRef } from 'vue'
import type { PdfReaderState } from './types.ts'

/** Keeps `state.fullscreen` true to the element, and returns the function that switches it. */
export function useFullscreen(element: Readonly<ShallowRef<HTMLElement | null>>, state: PdfReaderState) {
  useEventListener(
    element,
    'fullscreenchange',
    () => (state.fullscreen = document.fullscreenElement === element.value),
  )
  return async () => {
    if (state.fullscreen) await document.exitFullscreen()
    else if (document.fullscreenEnabled) await element.value?.requestFullscreen()
  }
}
