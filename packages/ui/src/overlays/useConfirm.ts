import { h } from 'vue'
import { refuseFailedResponse } from '../foundation/dom/failed-response.ts'
import ConfirmPrompt from './modal/ConfirmPrompt.vue'
import type { ConfirmOptions } from './types.ts'
import { usePrompt } from './layer/usePrompt.ts'

/** Returns a function that asks a yes-or-no question in a dialog and resolves to the answer. */
export function useConfirm(): (question: string | ConfirmOptions) => Promise<boolean> {
  const prompt = usePrompt('useConfirm')
  return async (question) => {
    const options = typeof question === 'string' ? { title: question } : question
    /** The action's latest run, unless that has failed. */
    let run: Promise<unknown> | undefined
    const attempt = async () => refuseFailedResponse(await options.action!())
    const action =
      options.action &&
      (() =>
        (run = attempt().catch((error) => {
          run = undefined
          throw error
        })))
    const answer = await prompt<boolean>((onAnswer) => h(ConfirmPrompt, { ...options, action, onAnswer }))
    // The caller may unmount while the action runs, as a row does that deletes itself.
    return answer ?? run?.then(() => true) ?? false
  }
}
