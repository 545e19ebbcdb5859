import { type App, effectScope, h, shallowReactive, type VNodeChild, watch } from 'vue'
import { topModal } from '../layer/layers.ts'
import { showPopover } from '../layer/top-layer.ts'
import type { DetachedMount } from '../layer/useDetachedMount.ts'
import type { ToastQueue } from './toast-queue.ts'
import ToastList from './ToastList.vue'

type Mount = (draw: () => VNodeChild) => DetachedMount

// One for the page, so that a toast outlives its caller, and those of a store and a component never overlap.
let page: { queue: ToastQueue; apps: Set<App>; container: HTMLElement; remove: () => void } | undefined

function mountQueue(mount: Mount) {
  const queue: ToastQueue = shallowReactive(new Map())
  const { container, unmount } = mount(() => h(ToastList, { queue }))
  // Everything outside the top modal is inert, so the toasts move into it.
  const stop = watch(
    () => topModal() ?? document.body,
    (parent) => {
      parent.append(container)
      showPopover(container.querySelector<HTMLElement>('[popover]'))
    },
    { immediate: true, flush: 'sync' },
  )
  function remove() {
    stop()
    unmount()
    page = undefined
  }
  return { queue, apps: new Set<App>(), container, remove }
}

/** The toasts on the page. They go with the last app that has shown one. */
export function queueOfPage(app: App | undefined, mount: Mount): ToastQueue {
  // As when a test has emptied the page.
  if (page && !page.container.isConnected) page.remove()
  // Detached, or a toast shown during setup would tie the queue to that component.
  const shown = (page ??= effectScope(true).run(() => mountQueue(mount))!)
  if (app && !shown.apps.has(app)) {
    shown.apps.add(app)
    app.onUnmount(() => shown.apps.delete(app) && !shown.apps.size && page === shown && shown.remove())
  }
  return shown.queue
}

export const clearToasts = (): void => page?.queue.clear()
