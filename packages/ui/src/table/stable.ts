import { computed, type ComputedRef } from 'vue'

/** A computed that keeps its last value while `describe` gives the same text, so that nothing downstream reruns. */
export function stableComputed<T>(compute: () => T, describe: (value: T) => string): ComputedRef<T> {
  let lastText: string | undefined
  return computed((last) => {
    const value = compute()
    const text = describe(value)
    if (text === lastText) return last as T
    lastText = text
    return value
  })
}
