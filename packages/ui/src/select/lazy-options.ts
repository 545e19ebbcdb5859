import { lazyPopup } from '../input/usePopup.ts'
import { withStyles } from '../shared/lazy-component.ts'

export const { component: LazyOptionPopup, preload: preloadOptions } = lazyPopup(() =>
  withStyles(import('./OptionPopup.vue')),
)
