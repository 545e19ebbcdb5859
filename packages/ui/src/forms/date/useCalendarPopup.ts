import calendarIcon from 'bootstrap-icons/icons/calendar.svg?raw'
import type { FieldState } from '../form/fields/field-state.ts'
import { boxButton } from '../input/box-parts.ts'
import { useDialogPopup } from '../input/useDialogPopup.ts'
import { lazyPopup } from '../input/usePopup.ts'
import { withStyles } from '../../foundation/vue/lazy-component.ts'

const calendar = lazyPopup(() => withStyles(import('./CalendarPopup.vue')))
export const LazyCalendarPopup = calendar.component

/** A picker's calendar, and the button that opens it. */
export function useCalendarPopup<T>(field: FieldState<T>, title: 'chooseDate' | 'chooseRange') {
  const { popup, focusRequests, toggle, attrs } = useDialogPopup(field, calendar.preload)
  const boxParts = () => ({
    attrs: attrs(),
    button: boxButton(calendarIcon, field.t(title), toggle, { disabled: field.locked }),
  })
  return { popup, focusRequests, boxParts }
}
