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
    const pressed = event.target as Element
    // In a tree or a list, the keyboard is on the row that the focused element points at.
    const row = event instanceof KeyboardEvent && pressed.getAttribute('aria-activedescendant')
    const target = (row && document.getElementById(row)) || pressed
    if (event.defaultPrevented) return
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
    // Lifting the finger that opened the menu would click what is under it.
    touchend(event: TouchEvent) {
      if (menu.value?.open && event.cancelable) event.preventDefault()
    },
    pointerup: longPress.stop,
    pointercancel: longPress.stop,
  }
  return { menu, listeners }
}
