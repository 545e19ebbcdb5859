import {
  type ComponentInternalInstance,
  getCurrentInstance,
  inject,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  watch,
} from 'vue'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'

const isPutAway = (instance: ComponentInternalInstance | null): boolean =>
  !!instance && (instance.isDeactivated || isPutAway(instance.parent))

/** Runs `show` whenever the component comes onto the page, and its result when it leaves, also under KeepAlive. */
export function useWhileShown(show: () => () => void): void {
  const instance = getCurrentInstance()
  const isPlaceShown = inject(placeShownKey, () => true)
  let hide: (() => void) | undefined

  function enter() {
    if (isPlaceShown() && !isPutAway(instance)) hide ??= show()
  }

  function leave() {
    hide?.()
    hide = undefined
  }

  watch(isPlaceShown, (shown) => (shown ? enter() : leave()), { flush: 'post' })
  onMounted(enter)
  onActivated(enter)
  onDeactivated(leave)
  onBeforeUnmount(leave)
}
