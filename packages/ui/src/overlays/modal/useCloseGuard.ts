import { shallowRef } from 'vue'
import { collectUnsavedChanges } from '../../foundation/vue/unsaved-changes.ts'
import type { ModalProps } from '../types.ts'

/** Decides whether a modal closes at once, asks first, or waits for a save that may yet fail. */
export function useCloseGuard(props: ModalProps, finish: () => void) {
  const changes = collectUnsavedChanges()
  const asking = shallowRef(false)
  let isWaiting = false
  let isChecking = false

  function closeOrAsk() {
    asking.value = !!props.confirmDiscard && changes()
    if (!asking.value) finish()
  }

  async function closeAfter(saves: Promise<boolean>[]) {
    isWaiting = true
    const outcomes = await Promise.all(saves)
    isWaiting = false
    if (outcomes.every(Boolean)) closeOrAsk()
    else asking.value = false
  }

  async function mayClose() {
    isChecking = true
    try {
      return (await props.beforeClose!()) !== false
    } finally {
      isChecking = false
    }
  }

  async function close() {
    if (isChecking) return
    const saves = props.confirmDiscard ? changes.interruptedSaves() : []
    if (props.beforeClose && !(await mayClose())) return
    if (!saves.length) closeOrAsk()
    // A save that never answers must not trap the user.
    else if (isWaiting) asking.value = true
    else void closeAfter(saves)
  }

  function answer(discard: boolean) {
    asking.value = false
    if (!discard) return
    changes.discard()
    finish()
  }

  return { asking, close, answer }
}
