import { withStyles } from '../../foundation/vue/lazy-component.ts'
import { lazyPopup } from '../input/usePopup.ts'

export const treePopup = /* @__PURE__ */ lazyPopup(() => withStyles(import('./TreePopup.vue')))
export const cascaderPopup = /* @__PURE__ */ lazyPopup(() => withStyles(import('./CascaderPopup.vue')))
