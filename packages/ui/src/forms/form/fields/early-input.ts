import { type ComponentInternalInstance, nextTick, onMounted } from 'vue'

type Control = HTMLInputElement | HTMLTextAreaElement

/** A browser tidies what the server wrote: it drops line breaks, trims an address and moves a slider onto its scale. */
function isUntouched(control: Control) {
  const fresh = control.cloneNode() as Control
  fresh.value = control.defaultValue
  return control.value === fresh.value
}

function replayOf(control: Control): (() => unknown) | undefined {
  const fire = (type: string) => control.dispatchEvent(new Event(type, { bubbles: true }))
  if (control instanceof HTMLInputElement) {
    const { checked, type, files } = control
    if (files) return files.length ? () => control.files!.length && fire('change') : undefined
    if (type === 'checkbox' || type === 'radio') {
      if (checked === control.defaultChecked || (type === 'radio' && !checked)) return undefined
      // A click, which a read-only field refuses.
      return () => control.checked !== checked && control.click()
    }
  }
  const { value, selectionStart, selectionEnd } = control
  if (isUntouched(control)) return undefined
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
  const controls = [...el.querySelectorAll<HTMLInputElement>('input, textarea')]
  const replays = controls.flatMap((control) => replayOf(control) ?? [])
  if (!replays.length) return
  // Only after all were read, since ticking a radio unticks another.
  for (const control of controls)
    if (control.checked !== control.defaultChecked) control.checked = control.defaultChecked
  onMounted(async () => {
    for (const replay of replays) {
      replay()
      // A `v-model` needs a render before it takes the next tick of a list.
      await nextTick()
    }
  })
}
