import {
  Comment,
  defineComponent,
  getCurrentInstance,
  h,
  nextTick,
  onErrorCaptured,
  shallowRef,
  type VNode,
} from 'vue'
import Button from '../../general/button/Button.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'

const isBlank = (node: VNode): boolean =>
  node.component ? isBlank(node.component.subTree) : node.type === Comment

/** Says so where an error leaves its one child with nothing to show. The error still goes on to the app. */
export default defineComponent((_, { slots }) => {
  const t = useAppMessages()
  const instance = getCurrentInstance()!
  const hasFailed = shallowRef(false)

  async function check() {
    // A lazy component draws its own `errorComponent` only after it has reported the error.
    await Promise.resolve()
    await nextTick()
    if (isBlank(instance.subTree)) hasFailed.value = true
  }
  onErrorCaptured(() => void check())

  return () =>
    hasFailed.value
      ? h('div', [
          h('p', { role: 'alert' }, t('contentFailed')),
          h(Button, { variant: 'outline', label: t('tryAgain'), onClick: () => (hasFailed.value = false) }),
        ])
      : slots.default!()[0]
})
