import { shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { isComposing } from './composition.ts'
import { usePopup } from './usePopup.ts'

/** A click in the input opens the popup and leaves the caret; Down or `toggle` takes the focus into it. */
export function useDialogPopup<T>(field: FieldState<T>, preload: () => void) {
  const focusRequests = shallowRef(0)
  const popup = usePopup(field, preload, () => (focusRequests.value = 0))

  function enter() {
    field.draft?.commit()
    popup.open()
    focusRequests.value++
  }

  function onKeydown(event: KeyboardEvent) {
    if (isComposing(event) || field.locked) return
    if (event.key === 'Enter' || event.key === 'Tab') popup.close()
    if (event.key !== 'ArrowDown') return
    event.preventDefault()
    enter()
  }

  return {
    popup,
    focusRequests,
    toggle: () => (popup.isOpen ? popup.close() : enter()),
    attrs: () => ({
      role: 'combobox',
      autocomplete: 'off',
      'aria-haspopup': 'dialog',
      'aria-expanded': popup.isOpen,
      'aria-controls': popup.isOpen ? popup.id : undefined,
      onClick: popup.open,
      onKeydown,
    }),
  }
}
