import calendarIcon from 'bootstrap-icons/icons/calendar3.svg?raw'
import { shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { boxButton } from '../input/box-parts.ts'
import { isComposing } from '../input/composition.ts'
import { lazyPopup, usePopup } from '../input/usePopup.ts'
import { withStyles } from '../../foundation/vue/lazy-component.ts'

const calendar = lazyPopup(() => withStyles(import('./CalendarPopup.vue')))
export const LazyCalendarPopup = calendar.component

/** A click in the input opens the calendar and leaves the caret; Down or the button takes the focus into it. */
export function useCalendarPopup<T>(field: FieldState<T>, title: 'chooseDate' | 'chooseRange') {
  const focusRequests = shallowRef(0)
  const popup = usePopup(field, calendar.preload, () => (focusRequests.value = 0))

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

  const toggle = () => (popup.isOpen ? popup.close() : enter())
  const boxParts = () => ({
    attrs: {
      role: 'combobox',
      autocomplete: 'off',
      'aria-haspopup': 'dialog',
      'aria-expanded': popup.isOpen,
      'aria-controls': popup.isOpen ? popup.id : undefined,
      onClick: popup.open,
      onKeydown,
    },
    button: boxButton(calendarIcon, field.t(title), toggle, { disabled: field.locked }),
  })

  return { popup, focusRequests, boxParts }
}
