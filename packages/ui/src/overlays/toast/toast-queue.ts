import type { Config } from '../../general/config/config.ts'
import type { ToastOptions } from '../types.ts'

export interface ToastEntry {
  toast: ToastOptions
  config: Config
  /** How many equal toasts it stands for. */
  count: number
}

export type ToastQueue = Map<symbol, ToastEntry>

const isRepeat = (one: ToastOptions, other: ToastOptions) =>
  // Each action undoes something of its own.
  !one.action &&
  !other.action &&
  one.id == null &&
  other.id == null &&
  (['message', 'title', 'color', 'position'] as const).every((key) => one[key] === other[key])

/** Adds a toast, or puts it in the place of the one that it updates or repeats. It gives that entry's key. */
export function enqueue(queue: ToastQueue, toast: ToastOptions, config: Config): symbol {
  const [key = Symbol('toast'), earlier] =
    [...queue].find(([, entry]) =>
      toast.id == null ? toast.merge && isRepeat(entry.toast, toast) : entry.toast.id === toast.id,
    ) ?? []
  queue.set(key, { toast, config, count: earlier && toast.id == null ? earlier.count + 1 : 1 })
  return key
}
