import { inject, type InjectionKey, onScopeDispose, provide } from 'vue'

const key: InjectionKey<Set<() => boolean>> = Symbol('unsaved changes')

/** For a container such as a dialog: returns a function that tells whether anything inside would be lost. */
export function collectUnsavedChanges(): () => boolean {
  const checks = new Set<() => boolean>()
  provide(key, checks)
  return () => [...checks].some((isDirty) => isDirty())
}

/** For a form: lets the surrounding container ask before it throws the form away. */
export function reportUnsavedChanges(isDirty: () => boolean): void {
  const checks = inject(key, undefined)
  checks?.add(isDirty)
  onScopeDispose(() => checks?.delete(isDirty))
}
