import { shallowRef, triggerRef, watch } from 'vue'
import type { FieldState } from '../fields/field-state.ts'
import type { FormState } from '../engine/form-state.ts'
import { normalizePath, readKeys } from '../model/path.ts'
import type { FormIssue } from '../types.ts'
import { sameData, snapshot } from '../model/values.ts'

/** The messages by path that a thrown error carries in `errors`, if it has any. */
export function fieldErrorsOf(error: unknown): Record<string, string | string[]> | undefined {
  const errors = (error as { errors?: unknown } | undefined)?.errors
  const entries = errors && typeof errors === 'object' && !Array.isArray(errors) ? Object.entries(errors) : []
  const messages = entries.filter(([, message]) => typeof [message].flat()[0] === 'string')
  return messages.length ? Object.fromEntries(messages) : undefined
}

/** Messages from outside. One that has a field is kept by that field, so that it follows a row that moves. */
export function createServerErrors(form: FormState) {
  const entries = shallowRef(new Map<FieldState | string, { message: string; stop: () => void }>())

  function remove(owner: FieldState | string) {
    entries.value.get(owner)?.stop()
    if (entries.value.delete(owner)) triggerRef(entries)
  }

  function set(rawPath: string, message: string | undefined) {
    const path = normalizePath(rawPath)
    const field = form.fieldAt(path)
    const owner = field ?? path
    remove(path)
    remove(owner)
    if (!message) return
    const read = () => (field ? field.value : path && readKeys(form.model, path.split('.')))
    const rejected = snapshot(read())
    // After the render, when a moved row has its new name.
    const stop = watch(
      () => sameData(read(), rejected),
      () => remove(owner),
      { flush: 'post' },
    )
    entries.value.set(owner, { message, stop })
    triggerRef(entries)
  }

  return {
    set,
    remove,
    clear: () => [...entries.value.keys()].forEach(remove),
    get size() {
      return entries.value.size
    },
    messageFor(field: FieldState) {
      const all = entries.value
      return all.size
        ? (all.get(field) ?? (field.name ? all.get(field.name) : undefined))?.message
        : undefined
    },
    get unplaced(): FormIssue[] {
      return [...entries.value].flatMap(([path, { message }]) =>
        typeof path === 'string' && !form.fieldAt(path) ? [{ path, message }] : [],
      )
    },
  }
}
