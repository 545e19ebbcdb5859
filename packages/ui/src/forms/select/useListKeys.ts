import { computed, shallowRef } from 'vue'
import type { Popup } from '../input/usePopup.ts'
import type { Option } from './options.ts'

const JUMPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }

/**
 * The highlighted option of a list whose focus stays in the input. `fallback` gives the index to
 * highlight until the user moves, or -1.
 */
export function useListKeys<T>(popup: Popup, options: () => readonly Option<T>[], fallback: () => number) {
  const picked = shallowRef<Option<T>>()
  const index = computed(() => {
    const { value: option } = picked
    // By value, since a render may have made the options anew.
    const found = option ? options().findIndex(({ value }) => value === option.value) : -1
    return found < 0 ? fallback() : found
  })

  /** The nearest option that can be chosen, going round the ends. */
  function highlightFrom(start: number, direction: number) {
    const list = options()
    for (let tries = 0; tries < list.length; tries++) {
      const option = list.at((start + tries * direction) % list.length)!
      if (!option.disabled) return void (picked.value = option)
    }
  }

  return {
    index,
    get option() {
      return popup.isOpen ? options()[index.value] : undefined
    },
    /** Whether the user chose the highlighted option. */
    get moved() {
      return !!picked.value
    },
    /** The input's attributes. */
    get attrs() {
      const listed = popup.isOpen && options().length > 0
      return {
        role: 'combobox',
        autocomplete: 'off',
        'aria-expanded': popup.isOpen,
        'aria-controls': popup.isOpen ? popup.id : undefined,
        'aria-activedescendant': listed && index.value >= 0 ? `${popup.id}-${index.value}` : undefined,
      }
    },
    highlight: (option?: Option<T>) => void (picked.value = option),
    highlightFrom,
    /** Handles the arrow and page keys, and tells whether it did. */
    navigate(event: KeyboardEvent, open: () => void) {
      const jump = JUMPS[event.key]
      if (!jump || (!popup.isOpen && Math.abs(jump) > 1)) return false
      event.preventDefault()
      const target = index.value < 0 && jump < 0 ? -1 : index.value + jump
      if (!popup.isOpen) open()
      else if (event.altKey) popup.close()
      else if (Math.abs(jump) === 1) highlightFrom(target, jump)
      else highlightFrom(Math.max(0, Math.min(options().length - 1, target)), -Math.sign(jump))
      return true
    },
  }
}
