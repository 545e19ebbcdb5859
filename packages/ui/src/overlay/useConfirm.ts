import { h } from 'vue'
import ConfirmPrompt from './modal/ConfirmPrompt.vue'
import type { ConfirmOptions } from './types.ts'
import { usePrompt } from './layer/usePrompt.ts'

/** Returns a function that asks a yes-or-no question in a dialog and resolves to the answer. */
export function useConfirm(): (question: string | ConfirmOptions) => Promise<boolean> {
  const prompt = usePrompt('useConfirm')
  return async (question) => {
    const options = typeof question === 'string' ? { title: question } : question
    return (await prompt<boolean>((onAnswer) => h(ConfirmPrompt, { ...options, onAnswer }))) ?? false
  }
}
