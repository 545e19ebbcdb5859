import { ignoreSecondPress } from '../../../foundation/dom/second-press.ts'

let first: { control: Element; meaning: unknown; x: number; y: number } | undefined

/** The cells of a calendar and the options of a list are reused for other values. */
const meaningOf = (control: Element) => control.matches('td, [role=option]') && control.textContent

function hasMoved({ control, meaning, x, y }: NonNullable<typeof first>) {
  if (!control.isConnected || meaning !== meaningOf(control)) return true
  // At the first point, since two quick taps on neighbours also count as a double click. jsdom has no layout.
  const found = (control.getRootNode() as Document).elementFromPoint?.(x, y)
  return !!found && !control.contains(found)
}

/** In a form, lets the rest of a double click through only while the control that took its first press is still there. */
export function screenMovedPress(event: MouseEvent, control: Element | null | undefined): void {
  const { detail, clientX: x, clientY: y } = event
  if (detail < 2)
    first = control?.closest('.sv-form, .sv-field')
      ? { control, meaning: meaningOf(control), x, y }
      : undefined
  else if (first && hasMoved(first)) {
    event.preventDefault()
    event.stopImmediatePropagation()
    ignoreSecondPress()
  }
}
