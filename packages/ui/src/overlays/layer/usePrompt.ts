import {
  defineComponent,
  getCurrentInstance,
  getCurrentScope,
  h,
  nextTick,
  onScopeDispose,
  provide,
  shallowRef,
  type VNodeChild,
} from 'vue'
import { placeShownKey } from '../../foundation/vue/place-shown.ts'
import { useDetachedMount } from './useDetachedMount.ts'
import { useWhileShown } from './useWhileShown.ts'

/** Draws something until it answers, and hides it with the caller. If that unmounts first, the answer is `undefined`. */
export function usePrompt(caller: string) {
  const { mount } = useDetachedMount(caller)
  const waiting = new Set<() => void>()
  onScopeDispose(() => waiting.forEach((abandon) => abandon()), true)

  const isCallerShown = shallowRef(false)
  // A store is set up inside the first component that uses it, but in a scope of its own.
  const instance = getCurrentInstance() as { scope?: unknown } | null
  if (instance && instance.scope === getCurrentScope())
    useWhileShown(() => {
      isCallerShown.value = true
      return () => (isCallerShown.value = false)
    })

  function withCaller(draw: () => VNodeChild) {
    // What a hidden page asks is shown all the same, since a navigation may be waiting for the answer.
    const standsAlone = shallowRef(false)
    if (!isCallerShown.value) void nextTick(() => (standsAlone.value = !isCallerShown.value))
    return defineComponent(() => {
      provide(placeShownKey, () => isCallerShown.value || standsAlone.value)
      return draw
    })
  }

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
      const prompt = withCaller(() => draw(answer))
      const { unmount } = mount(() => h(prompt))
    })
}
