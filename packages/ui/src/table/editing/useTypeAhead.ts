import { useEventListener } from '@vueuse/core'
import { nextTick } from 'vue'
import { isTyping } from './useEditing.ts'

const ENDS_EDIT = ['Tab', 'Enter', 'Escape']

/** Keeps the keys of a quick typist that come while an editor loads or saves, and hands each to its cell. */
export function useTypeAhead(isHolding: () => boolean) {
  let held: KeyboardEvent[] = []

  useEventListener(
    'keydown',
    (event) => {
      if (
        !isHolding() ||
        !event.isTrusted ||
        !(isTyping(event) || /^(Tab|Enter|Backspace|Arrow)/.test(event.key))
      )
        return
      event.preventDefault()
      event.stopPropagation()
      held.push(event)
    },
    { capture: true },
  )

  return {
    /** Types keys into a control, up to the one that ends the edit, which it returns. */
    type(keys: KeyboardEvent[], control: HTMLElement | null | undefined): KeyboardEvent | undefined {
      const end = keys.findIndex(({ key }) => ENDS_EDIT.includes(key))
      held = end < 0 ? [] : keys.slice(end + 1)
      const letters: string[] = []
      for (const event of end < 0 ? keys : keys.slice(0, end)) {
        if (isTyping(event)) letters.push(event.key)
        else if (event.key === 'Backspace') letters.pop()
      }
      if (letters.length && control?.matches('textarea, input:read-write')) {
        const data = ((control as HTMLInputElement).value = letters.join(''))
        control.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data }))
      }
      return keys[end]
    },
    /** Presses the held keys in the cell that has the focus now. */
    async replay() {
      for (const { key, shiftKey } of held.splice(0)) {
        const event = new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true })
        const cell = document.activeElement
        if (!cell?.matches('td')) return
        cell.dispatchEvent(event)
        // A move is done only once it is drawn.
        if (key.startsWith('Arrow')) await nextTick()
      }
    },
    discard: () => void (held = []),
  }
}
