import { defineComponent, type PropType } from 'vue'
import type { FormState } from '../engine/form-state.ts'
import type { LeaveTest } from '../types.ts'
import { useLeaveGuard } from './useLeaveGuard.ts'

/** What the guard needs to know of a form, or of other work that can be lost. */
type Guarded = Pick<FormState, 'config' | 'hasUnsentWork' | 'hasUnsavedWork'> & {
  submission: { interrupted?: unknown }
}

/** Guards a form's changes. It draws nothing, and is a component so that it can load on first use. */
export default defineComponent(
  (props: { form: Guarded; when: true | LeaveTest }) => {
    const { form } = props
    useLeaveGuard({
      config: form.config,
      when: () => props.when,
      // The handler of a submit may move on without a question, unless more was typed meanwhile.
      wouldLose: () => !!form.submission.interrupted || form.hasUnsentWork(),
      wouldLoseByClosing: () => form.hasUnsavedWork(),
    })
    return () => null
  },
  {
    props: {
      form: { type: Object as PropType<Guarded>, required: true },
      when: { type: [Boolean, Function] as PropType<true | LeaveTest>, required: true },
    },
  },
)
