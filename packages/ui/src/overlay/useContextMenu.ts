import type { VirtualElement } from '@floating-ui/vue'
import { useTimeoutFn } from '@vueuse/core'
import { shallowRef } from 'vue'

const LONG_PRESS = 600

interface MenuRequest {
  open: boolean
  key: symbol
  target: Element
  anchor: VirtualElement
  start?: 'first'
}

/** Turns the three ways of asking for a context menu into one request. */
export function useContextMenu(hasItems: (target: Element) => boolean) {
  const menu = shallowRef<MenuRequest>()

  function request(event: MouseEvent | KeyboardEvent) {
    const target = event.target as Element
    if (event.defaultPrevented) return
    if (target.closest('.sv-menu-layer')) return event.preventDefault()
    if (!hasItems(target)) return
    event.preventDefault()
    const point = event instanceof MouseEvent ? new DOMRect(event.clientX, event.clientY) : undefined
    menu.value = {
      open: true,
      key: Symbol('menu'),
      target,
      anchor: {
        getBoundingClientRect: () => point ?? target.getBoundingClientRect(),
        contextElement: target,
      },
      start: point ? undefined : 'first',
    }
  }

  // iOS never fires `contextmenu`.
  const longPress = useTimeoutFn(request, LONG_PRESS, { immediate: false })

  const listeners = {
    contextmenu(event: MouseEvent) {
      longPress.stop()
      request(event)
    },
    keydown(event: KeyboardEvent) {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) request(event)
    },
    pointerdown(event: PointerEvent) {
      if (event.pointerType === 'touch') longPress.start(event)
    },
    pointerup: longPress.stop,
    pointercancel: longPress.stop,
  }
  return { menu, listeners }
}
