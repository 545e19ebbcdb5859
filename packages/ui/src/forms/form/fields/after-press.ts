import { screenMovedPress } from './double-click.ts'

let waiting: (() => void)[] | undefined
let listening = false
let gesture: { isOver: boolean } | undefined

const PRESSABLE =
  'button, a, label, [role=button], [role=menuitem], [type=submit], [type=button], [type=image]'

function release() {
  const actions = waiting
  waiting = undefined
  actions?.forEach((action) => action())
}

function end(ended: typeof gesture) {
  if (ended) ended.isOver = true
}

export function watchPresses(): void {
  if (listening || typeof document === 'undefined') return
  listening = true
  // A popover closes, and its fields go, before the `mousedown`.
  addEventListener(
    'pointerdown',
    ({ target }) => (gesture = (target as Element).closest?.(PRESSABLE) ? { isOver: false } : undefined),
    true,
  )
  addEventListener(
    'mousedown',
    (event) =>
      screenMovedPress(
        event as MouseEvent,
        (event.target as Element).closest?.(`${PRESSABLE}, .sv-field :is(input, td, [role=option])`),
      ),
    true,
  )
  document.addEventListener('pointercancel', () => end(gesture), true)
  document.addEventListener('mousedown', () => (waiting ??= []), true)
  document.addEventListener(
    'keydown',
    ({ key }) => (gesture = key === 'Enter' ? { isOver: false } : undefined),
    true,
  )
  // A click follows its `mouseup` in the same task.
  document.addEventListener('mouseup', () => setTimeout(end, 0, gesture), true)
  document.addEventListener('keyup', () => end(gesture), true)
  // Native menus and drags swallow the `mouseup`.
  for (const type of ['mouseup', 'dragstart', 'contextmenu', 'keydown', 'change'])
    document.addEventListener(
      type,
      (event) => (type !== 'change' || event.target instanceof HTMLSelectElement) && release(),
      true,
    )
}

/** Stands for the latest press of a button or of Enter, if nothing else was pressed since. */
export const latestGesture = (): Readonly<typeof gesture> => gesture

/** A message that comes or goes in mid-click moves the button from under the pointer, and the click is lost. */
export function afterPress(action: () => void): void {
  if (waiting) waiting.push(action)
  else action()
}
