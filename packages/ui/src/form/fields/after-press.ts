let waiting: (() => void)[] | undefined
let listening = false

function release() {
  const actions = waiting
  waiting = undefined
  actions?.forEach((action) => action())
}

export function watchPresses(): void {
  if (listening || typeof document === 'undefined') return
  listening = true
  document.addEventListener('mousedown', () => (waiting ??= []), true)
  // Native menus and drags swallow the `mouseup`.
  for (const type of ['mouseup', 'dragstart', 'contextmenu', 'keydown', 'change'])
    document.addEventListener(
      type,
      (event) => (type !== 'change' || event.target instanceof HTMLSelectElement) && release(),
      true,
    )
}

/** A message that comes or goes in mid-click moves the button from under the pointer, and the click is lost. */
export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action)
  else action()
}
