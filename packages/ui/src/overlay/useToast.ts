import { type App, effectScope, h, shallowReactive, watch } from 'vue'
import { useConfig } from '../config/config.ts'
import { withGiven } from '../shared/with-given.ts'
import { topModal } from './layer/layers.ts'
import { type DetachedMount, useDetachedMount } from './layer/useDetachedMount.ts'
import { enqueue, type ToastQueue } from './toast/toast-queue.ts'
import ToastList from './toast/ToastList.vue'
import type { ToastOptions } from './types.ts'

/** Closes the toast that was shown. */
export type CloseToast = () => void

type ShowColored = (message: string, options?: Omit<ToastOptions, 'message' | 'color'>) => CloseToast

/** What `useToast` returns. */
export interface ToastService {
  /** Shows a toast. */
  show: (toast: string | ToastOptions) => CloseToast
  /** Shows a green toast. */
  success: ShowColored
  /** Shows a yellow toast. */
  warning: ShowColored
  /** Shows a red toast, which stays until it is closed. */
  error: ShowColored
  /** Closes every toast. */
  clear: () => void
}

// One queue per app, so that a toast outlives the component that showed it.
const queues = new WeakMap<App, ToastQueue>()

function createQueue(app: App, mount: (draw: () => ReturnType<typeof h>) => DetachedMount): ToastQueue {
  const queue: ToastQueue = shallowReactive(new Map())
  const { container, unmount } = mount(() => h(ToastList, { queue }))
  // Everything outside the top modal is inert, so the toasts move into it.
  const stop = watch(
    () => topModal() ?? document.body,
    (parent) => {
      parent.append(container)
      container.querySelector<HTMLElement>('[popover]')?.showPopover?.()
    },
    { immediate: true, flush: 'sync' },
  )
  app.onUnmount(() => {
    stop()
    unmount()
  })
  queues.set(app, queue)
  return queue
}

/** Shows short notices in a corner of the screen, each laid over `defaults`. On the server it does nothing. */
export function useToast(defaults?: Pick<ToastOptions, 'position' | 'merge' | 'duration'>): ToastService {
  const { app, mount } = useDetachedMount('useToast')
  const config = useConfig()

  const show: ToastService['show'] = (toast) => {
    if (typeof document === 'undefined') return () => {}
    // Detached, or a toast shown during setup would tie the queue to that component.
    const queue = queues.get(app) ?? effectScope(true).run(() => createQueue(app, mount))!
    const key = enqueue(
      queue,
      withGiven(defaults, typeof toast === 'string' ? { message: toast } : toast),
      config,
    )
    return () => void queue.delete(key)
  }

  return {
    show,
    success: (message, options) => show({ ...options, message, color: 'success' }),
    warning: (message, options) => show({ ...options, message, color: 'warning' }),
    error: (message, options) => show({ ...options, message, color: 'danger' }),
    clear: () => queues.get(app)?.clear(),
  }
}
