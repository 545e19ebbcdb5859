import { useEventListener } from '@vueuse/core'
import { onScopeDispose, type ShallowRef } from 'vue'
import { isTypedInto } from './shortcuts.ts'

/**
 * Pages and panels go while they have the focus. The browser would drop it on the body, out of the keys' reach.
 * Returns whether it was taken from a field, and the user has not moved on since.
 */
export function useFocusKeeper(
  area: Readonly<ShallowRef<HTMLElement | null>>,
  refocus: () => void,
): () => boolean {
  let isAdrift = false
  let focused: HTMLElement | undefined
  let observer: MutationObserver | undefined

  function forget() {
    isAdrift = false
    focused = undefined
    observer?.disconnect()
  }

  function restore(records: MutationRecord[]) {
    const element = focused
    const removed = records.some(({ removedNodes }) =>
      [...removedNodes].some((node) => node.contains(element!)),
    )
    // pdf.js hides a page's text while it draws the page at another size.
    if (!element || !(removed || element.hidden) || document.activeElement !== document.body) return
    // pdf.js also takes elements out only to put them back.
    if (element.isConnected && !element.hidden) element.focus({ preventScroll: true })
    if (document.activeElement !== document.body) return
    refocus()
    isAdrift = isTypedInto(element)
  }

  useEventListener(area, 'focusin', ({ target }) => {
    isAdrift = false
    focused = target as HTMLElement
    observer ??= new MutationObserver(restore)
    observer.observe(area.value!, { childList: true, subtree: true })
  })
  // Some browsers also send this just before a removal.
  useEventListener(area, 'focusout', () =>
    queueMicrotask(() => {
      restore(observer?.takeRecords() ?? [])
      if (!area.value?.contains(document.activeElement)) forget()
    }),
  )
  useEventListener(area, 'pointerdown', () => (isAdrift = false))
  useEventListener(area, 'keydown', ({ key }) => key === 'Escape' && (isAdrift = false))
  onScopeDispose(forget)
  return () => isAdrift
}
