import { lazyComponent } from '../../../foundation/vue/lazy-component.ts'

export const LeaveGuard = lazyComponent(() => import('./LeaveGuard.ts'))
export const DraftKeeper = lazyComponent(() => import('./DraftKeeper.vue'))
