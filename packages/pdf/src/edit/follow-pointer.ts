interface Follower {
  move: (event: PointerEvent) => void
  /** `false` if the browser, a second finger or Escape has ended it. */
  end: (completed: boolean) => void
}

/** Follows one pointer from its press to its release, wherever it goes. */
export function followPointer(press: PointerEvent, { move, end }: Follower): void {
  const following = new AbortController()
  const options = { signal: following.signal, capture: true }
  const isOurs = (event: PointerEvent) => event.pointerId === press.pointerId
  const finish = (completed: boolean) => (following.abort(), end(completed))

  function onKeydown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    finish(false)
  }

  window.addEventListener('pointermove', (event) => isOurs(event) && move(event), options)
  window.addEventListener('pointerup', (event) => isOurs(event) && finish(true), options)
  window.addEventListener('pointercancel', (event) => isOurs(event) && finish(false), options)
  // A second finger begins a pinch, but a palm beside a pen means nothing.
  window.addEventListener(
    'pointerdown',
    (event) => event.pointerType === press.pointerType && finish(false),
    options,
  )
  window.addEventListener('keydown', onKeydown, options)
}
