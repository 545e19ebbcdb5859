// A bundler writes the list of a part's files beside its `import()`. Here those lists stay out of the first load.
import { withStyles } from '../../../foundation/vue/lazy-component.ts'

export const leaveGuard = () => withStyles(import('./LeaveGuard.ts'))
export const draftKeeper = () => withStyles(import('./DraftKeeper.vue'))
