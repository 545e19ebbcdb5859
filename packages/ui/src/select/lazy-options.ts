import { lazyPopup } from '../input/usePopup.ts'

export const { component: LazyOptionPopup, preload: preloadOptions } = lazyPopup(
  () => import('./OptionPopup.vue'),
)
