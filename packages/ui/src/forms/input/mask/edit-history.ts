import { historyStep } from '../../../foundation/dom/shortcut-key.ts'
import type { Edit } from './mask-text.ts'

const MAX_STEPS = 100

/** Undo and redo for an input whose text is rewritten, which ends the browser's own history. */
export function createEditHistory() {
  let steps: Edit[] = []
  let at = -1

  /** Text that came from elsewhere, such as another record, starts a new history. */
  function startFrom(text: string) {
    if (steps[at]?.text === text) return
    steps = [{ text, caret: text.length }]
    at = 0
  }

  return {
    note(before: string, edit: Edit) {
      startFrom(before)
      if (edit.text === before) return
      steps = [...steps.slice(0, at + 1), edit].slice(-MAX_STEPS)
      at = steps.length - 1
    },
    /** The state one step back or on, if there is one. */
    step(text: string, by: number): Edit | undefined {
      startFrom(text)
      return steps[at + by] && steps[(at += by)]
    },
  }
}

/** -1 for a request to undo, 1 for one to redo. Keys count too, since a browser with no history sends no event. */
export function historyStepOf(event: Event): number | undefined {
  if (event instanceof KeyboardEvent) return historyStep(event)
  return { historyUndo: -1, historyRedo: 1 }[(event as InputEvent).inputType]
}
