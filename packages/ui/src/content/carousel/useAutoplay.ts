import { useDocumentVisibility, useMediaQuery, useMounted } from '@vueuse/core'
import { computed, onActivated, onDeactivated, shallowRef, watch } from 'vue'

/** Calls `advance` once a slide has had its time. The user's choice wins over the device's wish for less motion. */
export function useAutoplay(
  state: () => { interval: number; isHeld: boolean; slide: number },
  advance: () => void,
) {
  const isMounted = useMounted()
  const prefersStill = useMediaQuery('(prefers-reduced-motion: reduce)')
  const visibility = useDocumentVisibility()
  const choice = shallowRef<boolean>()
  const isPutAway = shallowRef(false)
  const isPlaying = computed({
    get: () => choice.value ?? !(isMounted.value && prefersStill.value),
    set: (value) => (choice.value = value),
  })
  onActivated(() => (isPutAway.value = false))
  onDeactivated(() => (isPutAway.value = true))

  const canRun = () =>
    isMounted.value &&
    isPlaying.value &&
    !isPutAway.value &&
    visibility.value === 'visible' &&
    !state().isHeld
  watch([() => (canRun() ? state().interval : 0), () => state().slide], ([interval], _, onCleanup) => {
    if (interval <= 0) return
    const timer = setInterval(advance, interval)
    onCleanup(() => clearInterval(timer))
  })

  return isPlaying
}
