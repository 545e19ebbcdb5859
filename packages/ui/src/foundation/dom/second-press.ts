const PRESSES = ['mousedown', 'click', 'dblclick', 'keydown']

function screen(event: Event) {
  const { detail, repeat, key } = event as KeyboardEvent
  if (detail > 1 || (repeat && (key === 'Enter' || key === ' '))) {
    event.preventDefault()
    event.stopImmediatePropagation()
  } else if (event.type.endsWith('down')) for (const type of PRESSES) removeEventListener(type, screen, true)
}

/** For a press that changes what is under the pointer: the rest of a double click, or a held key, does nothing. */
export function ignoreSecondPress(): void {
  for (const type of PRESSES) addEventListener(type, screen, true)
}
