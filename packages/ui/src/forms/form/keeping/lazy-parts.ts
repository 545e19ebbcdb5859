import { lazyComponent } from '../../../foundation/vue/lazy-component.ts'

const loaders = () => import('./loaders.ts')

export const LeaveGuard = lazyComponent(async () => (await loaders()).leaveGuard())
export const DraftKeeper = lazyComponent(async () => (await loaders()).draftKeeper())
