import { lazyComponent, withStyles } from '../../../foundation/vue/lazy-component.ts'

export const LeaveGuard = lazyComponent(() => withStyles(import('./LeaveGuard.ts')))
export const DraftKeeper = lazyComponent(() => withStyles(import('./DraftKeeper.vue')))
