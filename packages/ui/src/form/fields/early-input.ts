import { type ComponentInternalInstance, onMounted } from 'vue'

type Control = HTMLInputElement | HTMLTextAreaElement

function replayOf(control: Control): (() => void) | undefined {
  const fire = (type: string) => control.dispatchEvent(new Event(type, { bubbles: true }))
  if (control instanceof HTMLInputElement && ['checkbox', 'radio'].includes(control.type)) {
    const { checked } = control
    if (checked === control.defaultChecked || (control.type === 'radio' && !checked)) return undefined
    return () => {
      control.checked = checked
      fire('change')
    }
  }
  const { value, selectionStart, selectionEnd } = control
  if (value === control.defaultValue || control.type === 'file') return undefined
  // A browser moves a slider's value onto its scale by itself.
  if (control.type === 'range' && document.activeElement !== control) return undefined
  // Vue would report the difference as a mismatch.
  control.value = control.defaultValue
  return () => {
    control.value = value
    if (selectionStart !== null) control.setSelectionRange(selectionStart, selectionEnd)
    fire('input')
    if (document.activeElement !== control) fire('change')
  }
}

/** Hydration overwrites what was entered into the server's HTML, so it is read first and entered again. */
export function keepEarlyInput({ vnode: { el } }: ComponentInternalInstance): void {
  if (!el || !(el instanceof Element)) return
  for (const control of el.querySelectorAll<Control>('input, textarea')) {
    const replay = replayOf(control)
    if (replay) onMounted(replay)
  }
}
