import { onScopeDispose, type VNodeChild } from 'vue'
import { useDetachedMount } from './useDetachedMount.ts'

/** Draws something until it answers. If the caller unmounts first, the answer is `undefined`. */
export function usePrompt(caller: string) {
  const { mount } = useDetachedMount(caller)
  const waiting = new Set<() => void>()
  onScopeDispose(() => waiting.forEach((abandon) => abandon()))

  return <Answer>(draw: (answer: (value?: Answer) => void) => VNodeChild) =>
    new Promise<Answer | undefined>((resolve) => {
      const answer = (value?: Answer) => {
        waiting.delete(answer)
        // The content may answer while it is still mounting.
        queueMicrotask(() => {
          unmount()
          resolve(value)
        })
      }
      waiting.add(answer)
      const { unmount } = mount(() => draw(answer))
    })
}
