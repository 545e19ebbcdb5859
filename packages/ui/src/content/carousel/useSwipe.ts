import { shallowRef } from 'vue'

const STARTS_AFTER = 8
const COUNTS_AFTER = 50

/** Follows a sideways drag by finger or mouse. `offset` is how far it has gone to the right. */
export function useSwipe(onSwipe: (towardsRight: boolean, element: Element) => void) {
  const offset = shallowRef<number>()
  let start: PointerEvent | undefined
  let hasDragged = false

  function end(event: PointerEvent) {
    const distance = offset.value ?? 0
    start = offset.value = undefined
    if (event.type === 'pointerup' && Math.abs(distance) > COUNTS_AFTER)
      onSwipe(distance > 0, event.currentTarget as Element)
  }

  return {
    offset,
    listeners: {
      onPointerdown(event: PointerEvent) {
        hasDragged = false
        const isControl = (event.target as Element).closest('input, textarea, select, [contenteditable]')
        start = event.isPrimary && !event.button && !isControl ? event : undefined
      },
      onPointermove(event: PointerEvent) {
        if (event.pointerId !== start?.pointerId || !event.buttons) return
        const right = event.x - start.x
        if (!hasDragged && Math.abs(right) < Math.max(STARTS_AFTER, Math.abs(event.y - start.y))) return
        if (!hasDragged) (event.currentTarget as Element).setPointerCapture(event.pointerId)
        hasDragged = true
        offset.value = right
      },
      onPointerup: end,
      onPointercancel: end,
      onDragstart: (event: Event) => event.preventDefault(),
      // The end of a drag is no click on what lies there.
      onClickCapture(event: MouseEvent) {
        if (!hasDragged || !event.detail) return
        event.preventDefault()
        event.stopPropagation()
      },
    },
  }
}
