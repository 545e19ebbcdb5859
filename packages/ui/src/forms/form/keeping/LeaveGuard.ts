import { useEventListener } from '@vueuse/core'
import {
  defineComponent,
  getCurrentInstance,
  onActivated,
  onDeactivated,
  onScopeDispose,
  type PropType,
} from 'vue'
import { useConfirm } from '../../../overlays/useConfirm.ts'
import type { FormState } from '../engine/form-state.ts'
import type { LeaveTest, RouteAddress } from '../types.ts'

interface RouterLike {
  beforeEach(guard: (to: RouteAddress, from: RouteAddress) => boolean | Promise<boolean>): () => void
}

/** Asks before the router or the closing of the tab throws a form's changes away. It draws nothing. */
export default defineComponent(
  (props: { form: FormState; when: true | LeaveTest }) => {
    const { form } = props
    const { t, submission } = form
    const confirm = useConfirm()
    const router = (getCurrentInstance()!.appContext.config.globalProperties as { $router?: RouterLike })
      .$router
    let isActive = true
    let question: Promise<boolean> | undefined
    /** A redirect runs the guards again for what the user has just agreed to. */
    let agreedAt: RouteAddress | undefined

    function mayLeave(to: RouteAddress, from: RouteAddress) {
      const leaves = props.when === true ? to.path !== from.path : props.when(to, from)
      if (!isActive || !leaves || (agreedAt === from && 'redirectedFrom' in to && to.redirectedFrom))
        return true
      // The handler of a submit may move on without a question.
      if (submission.isSaving ? !submission.interrupted : !form.hasUnsavedWork()) return true
      return (question ??= confirm({
        title: t('leaveTitle'),
        message: t('leaveMessage'),
        confirmLabel: t('leave'),
        cancelLabel: t('stay'),
        color: 'danger',
      }).then((agreed) => {
        question = undefined
        agreedAt = agreed ? from : undefined
        return agreed
      }))
    }

    if (router && typeof document !== 'undefined') onScopeDispose(router.beforeEach(mayLeave))
    useEventListener('beforeunload', (event) => form.hasUnsavedWork() && event.preventDefault())
    onActivated(() => (isActive = true))
    onDeactivated(() => (isActive = false))
    return () => null
  },
  {
    props: {
      form: { type: Object as PropType<FormState>, required: true },
      when: { type: [Boolean, Function] as PropType<true | LeaveTest>, required: true },
    },
  },
)
