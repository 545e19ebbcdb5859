import { lazyComponent } from '../../shared/lazy-component.ts'

export const LeaveGuard = lazyComponent(() => import('./LeaveGuard.ts'))
export const DraftKeeper = lazyComponent(() => import('./DraftKeeper.vue'))
