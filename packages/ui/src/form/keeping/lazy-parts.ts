import { defineAsyncComponent } from 'vue'

export const LeaveGuard = defineAsyncComponent(() => import('./LeaveGuard.ts'))
export const DraftKeeper = defineAsyncComponent(() => import('./DraftKeeper.vue'))
