import { computed, reactive, type Ref } from 'vue'

export const MAX_ZOOM = 16
const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value))

/** How a picture is zoomed, turned and moved on its stage. At zoom 1 it fits, also when it lies on its side. */
export function usePanZoom(
  stage: Readonly<Ref<HTMLElement | null>>,
  picture: Readonly<Ref<HTMLElement | null>>,
  onSwipe: (towardsRight: boolean) => void,
) {
  const view = reactive({ zoom: 1, turns: 0, x: 0, y: 0 })
  const pointers = new Map<number, { x: number; y: number }>()
  let swipeStart: number | undefined

  /** Keeps the picture from leaving the stage. */
  function moveBy(right: number, down: number) {
    if (!picture.value) return
    const { offsetWidth, offsetHeight } = picture.value
    const [width, height] = view.turns % 2 ? [offsetHeight, offsetWidth] : [offsetWidth, offsetHeight]
    const slackX = Math.max(0, (width * view.zoom - stage.value!.clientWidth) / 2)
    const slackY = Math.max(0, (height * view.zoom - stage.value!.clientHeight) / 2)
    view.x = clamp(view.x + right, -slackX, slackX)
    view.y = clamp(view.y + down, -slackY, slackY)
  }

  /** What lies under `point` stays there. */
  function zoomBy(factor: number, point?: { x: number; y: number }) {
    const { left, top, width, height } = stage.value!.getBoundingClientRect()
    const [x, y] = point ? [point.x - left - width / 2, point.y - top - height / 2] : [0, 0]
    const before = view.zoom
    view.zoom = clamp(before * factor, 1, MAX_ZOOM)
    const growth = view.zoom / before - 1
    moveBy((view.x - x) * growth, (view.y - y) * growth)
  }

  const reset = () => void Object.assign(view, { zoom: 1, turns: 0, x: 0, y: 0 })

  function release(event: PointerEvent) {
    if (!pointers.delete(event.pointerId) || swipeStart === undefined || event.type !== 'pointerup') return
    if (Math.abs(event.x - swipeStart) > 60) onSwipe(event.x > swipeStart)
  }

  return {
    view,
    moveBy,
    zoomBy,
    reset,
    turn: (quarters: number) => void Object.assign(view, { turns: view.turns + quarters, x: 0, y: 0 }),
    transform: computed(
      () => `translate(${view.x}px, ${view.y}px) rotate(${view.turns * 90}deg) scale(${view.zoom})`,
    ),
    listeners: {
      wheel(event: WheelEvent) {
        event.preventDefault()
        zoomBy(1.002 ** -(event.deltaY * (event.deltaMode ? 30 : 1)), event)
      },
      dblclick: (event: MouseEvent) => zoomBy(view.zoom > 1 ? 0 : 2.5, event),
      pointerdown({ pointerId, x, y, button }: PointerEvent) {
        if (button) return
        stage.value!.setPointerCapture(pointerId)
        pointers.set(pointerId, { x, y })
        swipeStart = pointers.size === 1 && view.zoom === 1 ? x : undefined
      },
      pointermove({ pointerId, x, y }: PointerEvent) {
        const before = pointers.get(pointerId)
        if (!before) return
        pointers.set(pointerId, { x, y })
        const other = [...pointers].find(([id]) => id !== pointerId)?.[1]
        if (!other) return moveBy(x - before.x, y - before.y)
        const distance = (from: { x: number; y: number }) =>
          Math.hypot(from.x - other.x, from.y - other.y) || 1
        zoomBy(distance({ x, y }) / distance(before), other)
      },
      pointerup: release,
      pointercancel: release,
    },
  }
}
