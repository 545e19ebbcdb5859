import { clampZoom } from '../zoom.ts'
import type { EngineContext, Point } from './types.ts'
import type { View } from './view.ts'

// A touchpad's pinch sends many small deltas and a mouse wheel few large ones; the cap evens them out.
const MAX_WHEEL_DELTA = 20
const PAGE_TURN_PAUSE = 400

function pinchOf(touches: TouchList) {
  const [a, b] = touches
  if (!a || !b || touches.length > 2) return undefined
  const distance = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY)
  return { distance, x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2 }
}

/** Zooms on a pinch or Ctrl and the wheel, and turns pages where the document is too tall to scroll. */
export function listenToGestures(view: View, { container, state, signal }: EngineContext): void {
  const options = { signal, passive: false }
  // The zoom is kept in whole percent, so a slow gesture needs its remainder carried over.
  let exact = state.zoom
  let lastDistance = 0
  let lastTurn = 0

  function zoomBy(factor: number, origin: Point) {
    exact = clampZoom((Math.abs(exact - state.zoom) < 0.01 ? exact : state.zoom) * factor)
    state.fit = null
    state.zoom = Math.round(exact * 100) / 100
    view.arrange(origin)
  }

  function turnAtEdge(event: WheelEvent) {
    const { scrollTop, scrollHeight, clientHeight } = container
    const direction = Math.sign(event.deltaY)
    if (direction > 0 ? scrollHeight - scrollTop - clientHeight > 1 : !direction || scrollTop > 0) return
    event.preventDefault()
    if (event.timeStamp - lastTurn < PAGE_TURN_PAUSE) return
    lastTurn = event.timeStamp
    view.goTo(Math.min(state.pageCount, Math.max(1, state.page + direction * (state.twoPage ? 2 : 1))))
  }

  function onWheel(event: WheelEvent) {
    if (!event.ctrlKey && !event.metaKey) return view.paged && turnAtEdge(event)
    event.preventDefault()
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? Math.abs(event.deltaY) : Infinity
    zoomBy(Math.exp((-Math.sign(event.deltaY) * Math.min(pixels, MAX_WHEEL_DELTA)) / 100), event)
  }

  function onTouch(event: TouchEvent) {
    const pinch = pinchOf(event.touches)
    if (pinch && event.cancelable) event.preventDefault()
    if (pinch && lastDistance && event.type === 'touchmove') zoomBy(pinch.distance / lastDistance, pinch)
    lastDistance = pinch?.distance ?? 0
  }

  container.addEventListener('wheel', onWheel, options)
  for (const type of ['touchstart', 'touchmove', 'touchend'] as const)
    container.addEventListener(type, onTouch, options)
}
