const REST = ['pointerup', 'mousedown', 'mouseup', 'click']
const ENDS = ['pointerdown', 'pointercancel', 'keydown']

/** Keeps a press, up to its click, from what is under it. A finger can still scroll. */
export function swallowPress(press: Event): void {
  press.stopPropagation()
  const done = new AbortController()
  const options = { capture: true, signal: done.signal }
  function swallow(event: Event) {
    if (event.type === 'click') done.abort()
    // A click without a count comes from code or a screen reader.
    if (event.type === 'click' && !(event as MouseEvent).detail) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  for (const type of REST) addEventListener(type, swallow, options)
  for (const type of ENDS) addEventListener(type, () => done.abort(), options)
}
