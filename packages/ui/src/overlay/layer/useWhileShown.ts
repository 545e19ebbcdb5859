import {
  type ComponentInternalInstance,
  getCurrentInstance,
  onActivated,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
} from 'vue'

const isPutAway = (instance: ComponentInternalInstance | null): boolean =>
  !!instance && (instance.isDeactivated || isPutAway(instance.parent))

/** Runs `show` whenever the component comes onto the page, and its result when it leaves, also under KeepAlive. */
export function useWhileShown(show: () => () => void): void {
  const instance = getCurrentInstance()
  let hide: (() => void) | undefined

  function enter() {
    if (!isPutAway(instance)) hide ??= show()
  }

  function leave() {
    hide?.()
    hide = undefined
  }

  onMounted(enter)
  onActivated(enter)
  onDeactivated(leave)
  onBeforeUnmount(leave)
}
