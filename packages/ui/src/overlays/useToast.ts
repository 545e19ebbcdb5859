import { withGiven } from '../foundation/vue/with-given.ts'
import { useDetachedMount } from './layer/useDetachedMount.ts'
import { clearToasts, queueOfPage } from './toast/page-queue.ts'
import { enqueue } from './toast/toast-queue.ts'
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

/** Shows short notices in a corner of the screen, each laid over `defaults`. On the server it does nothing. */
export function useToast(defaults?: Pick<ToastOptions, 'position' | 'merge' | 'duration'>): ToastService {
  const { app, config, mount } = useDetachedMount('useToast')

  const show: ToastService['show'] = (toast) => {
    if (typeof document === 'undefined') return () => {}
    const queue = queueOfPage(app, mount)
    // An Error fits the type, but spreading it alone would leave its message behind.
    const options = typeof toast === 'string' ? { message: toast } : { ...toast, message: toast?.message }
    const key = enqueue(queue, withGiven(defaults, options), config)
    return () => void queue.delete(key)
  }

  return {
    show,
    success: (message, options) => show({ ...options, message, color: 'success' }),
    warning: (message, options) => show({ ...options, message, color: 'warning' }),
    error: (message, options) => show({ ...options, message, color: 'danger' }),
    clear: clearToasts,
  }
}
