import { lazyComponent } from '../../../foundation/vue/lazy-component.ts'

export const LazyMask = /* @__PURE__ */ lazyComponent(() => import('./InputMask.ts'))
