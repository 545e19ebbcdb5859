import { type MaybeRefOrGetter, toValue, type VNode, watch } from 'vue'

// VueUse has both. But it is one module, so all that the lazy parts take from it would join the first load.

type Maybe<T> = T | null | undefined

/** The window, except on a server. */
export const page = () => globalThis.window as Maybe<Window>

/** Listens for as long as the component lives. */
export function useListener<Name extends keyof WindowEventMap | keyof HTMLElementEventMap>(
  target: MaybeRefOrGetter<Maybe<EventTarget>>,
  name: Name,
  listener: (event: (WindowEventMap & HTMLElementEventMap)[Name]) => unknown,
): void {
  watch(
    () => toValue(target),
    (element, _, onCleanup) => {
      element?.addEventListener(name, listener as EventListener)
      onCleanup(() => element?.removeEventListener(name, listener as EventListener))
    },
    { immediate: true, flush: 'post' },
  )
}

/** Calls back when elements are first laid out, and whenever their size changes. */
export function useResize(targets: () => Maybe<Element>[], onResize: () => void): void {
  watch(
    targets,
    (elements, _, onCleanup) => {
      if (typeof ResizeObserver === 'undefined') return
      const observer = new ResizeObserver(onResize)
      for (const element of elements) if (element) observer.observe(element)
      onCleanup(() => observer.disconnect())
    },
    { immediate: true, flush: 'post' },
  )
}

/** For a control that is about to go: if it has the focus, the rows take it. */
export function passFocus({ el }: VNode): void {
  if (el?.contains(document.activeElement))
    el.closest('.sv-table')?.querySelector('.sv-table-scroll').focus({ preventScroll: true })
}
