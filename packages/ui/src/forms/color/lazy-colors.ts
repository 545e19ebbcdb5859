import { withStyles } from '../../foundation/vue/lazy-component.ts'
import { lazyPopup } from '../input/usePopup.ts'

export const { component: LazyColorPopup, preload: preloadColors } = lazyPopup(() =>
  withStyles(import('./ColorPopup.vue')),
)
