import { type ShallowRef, watch } from 'vue'
import type { FormContext } from '../fields/form-context.ts'
import type { FormIssue } from '../types.ts'

export function describeIssue({ label, place, message }: FormIssue): string {
  const subject = label && place ? `${label} (${place})` : (label ?? place)
  return subject ? `${subject}: ${message}` : message
}

/** In a long form, a message at the top is out of sight from the submit button. */
export function useScrollOnAlarm(form: FormContext, list: Readonly<ShallowRef<HTMLElement | null>>): void {
  watch(form.alarms, () => list.value?.scrollIntoView?.({ block: 'nearest' }), { flush: 'post' })
}
