import { lazyPopup } from '../input/usePopup.ts'
import { withStyles } from '../../foundation/vue/lazy-component.ts'

export const { component: LazyOptionPopup, preload: preloadOptions } = lazyPopup(() =>
  withStyles(import('./OptionPopup.vue')),
)
