// The browser would put what an input shows into a `FormData`: "$1,200.00", or an option's label.
import { onScopeDispose } from 'vue'
import type { FieldState } from './field-state.ts'

type Entries = () => readonly unknown[]

const sources = new Map<FieldState<never>, Entries>()

function toEntry(value: unknown): string | Blob {
  if (value instanceof Blob) return value
  if (value instanceof Date) return value.toJSON() ?? ''
  return typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '')
}

function rewrite({ target, formData }: FormDataEvent) {
  const own = [...sources].filter(([{ name, element, disabled, draft }]) => {
    const form =
      element &&
      ((element as HTMLInputElement).form ?? element.closest('form') ?? element.querySelector('input')?.form)
    // Unreadable text goes as it is, for the server to refuse, rather than as the value before it.
    return name && form === target && !disabled && !draft?.problem
  })
  // Radios are named by the field's id, which keeps two lists of one name apart.
  for (const [{ name, id }] of own) for (const key of [name!, id]) formData.delete(key)
  for (const [{ name }, entries] of own) for (const value of entries()) formData.append(name!, toEntry(value))
}

/** Makes `new FormData(form)` and a native submit give a field's raw value, a list as one entry for each item. */
export function useFormDataEntries<T>(
  field: FieldState<T>,
  entries: Entries = () => [field.value].flat(),
): void {
  if (typeof document === 'undefined') return
  if (!sources.size) document.addEventListener('formdata', rewrite as EventListener, true)
  sources.set(field as unknown as FieldState<never>, entries)
  onScopeDispose(() => sources.delete(field as unknown as FieldState<never>))
}
