import { computed, shallowRef } from 'vue'
import type { Edits } from './types.ts'

const MOST_STEPS = 200
/** Each order of the pages is a file of its own. */
const MOST_BYTES = 256_000_000

const weightOf = (steps: Edits[]) =>
  [...new Set(steps.map(({ arrangement }) => arrangement))].reduce(
    (sum, { bytes }) => sum + (bytes?.length ?? 0),
    0,
  )

export function createHistory(first: Edits) {
  const line = shallowRef({ steps: [first], at: 0 })
  let lastGesture: unknown

  return {
    now: computed(() => line.value.steps[line.value.at]!),
    /** The step before or after the present one. */
    peek: (by: number): Edits | undefined => line.value.steps[line.value.at + by],
    go(by: number) {
      lastGesture = undefined
      line.value = { ...line.value, at: line.value.at + by }
    },
    /** Changes with the same `gesture`, such as the letters of one text, make one step. */
    push(edits: Edits, gesture?: unknown) {
      const joins = gesture !== undefined && gesture === lastGesture
      const steps = [...line.value.steps.slice(0, line.value.at + (joins ? 0 : 1)), edits]
      while (steps.length > MOST_STEPS + 1 || (steps.length > 2 && weightOf(steps) > MOST_BYTES))
        steps.shift()
      lastGesture = gesture
      line.value = { steps, at: steps.length - 1 }
    },
    restart(edits: Edits) {
      lastGesture = undefined
      line.value = { steps: [edits], at: 0 }
    },
  }
}
