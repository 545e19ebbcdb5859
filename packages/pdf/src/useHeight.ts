import { useResizeObserver } from '@vueuse/core'
import { computed, ref, type ShallowRef, watch } from 'vue'
import type { PdfReaderSettings } from './types.ts'

/** The reader's CSS height, and whether that leaves the pages none, as `auto` or a share of nothing does. */
export function useHeight(settings: PdfReaderSettings, body: Readonly<ShallowRef<HTMLElement | null>>) {
  const height = computed(() =>
    /^[\d.]+$/.test(String(settings.height)) ? `${settings.height}px` : settings.height,
  )
  const collapsed = ref(false)
  function measure() {
    if (body.value?.offsetWidth && !body.value.offsetHeight) collapsed.value = true
  }
  // In the next frame, as a change of size from inside the observer is reported to the app as an error.
  useResizeObserver(body, ([entry]) => entry?.contentRect.height || requestAnimationFrame(measure))
  watch(height, () => (collapsed.value = false))
  return { height, unsized: computed(() => collapsed.value || height.value === 'auto') }
}
