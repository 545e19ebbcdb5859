import { useEventListener } from '@vueuse/core'
import { onScopeDispose, type ShallowRef } from 'vue'

/** Pages and panels go while they have the focus. The browser would drop it on the body, out of the keys' reach. */
export function useFocusKeeper(area: Readonly<ShallowRef<HTMLElement | null>>, refocus: () => void): void {
  let focused: HTMLElement | undefined
  let observer: MutationObserver | undefined

  function forget() {
    focused = undefined
    observer?.disconnect()
  }

  function restore(records: MutationRecord[]) {
    const element = focused
    const removed = records.some(({ removedNodes }) =>
      [...removedNodes].some((node) => node.contains(element!)),
    )
    if (!element || !removed || document.activeElement !== document.body) return
    // pdf.js also takes elements out only to put them back.
    if (element.isConnected) element.focus({ preventScroll: true })
    if (document.activeElement === document.body) refocus()
  }

  useEventListener(area, 'focusin', ({ target }) => {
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
  onScopeDispose(forget)
}
