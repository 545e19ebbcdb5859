import { lazyComponent, withStyles } from '../../foundation/vue/lazy-component.ts'

const load = () => withStyles(import('./MenuPopup.vue'))

/** Reka UI's menu is heavy, so it is fetched only when a trigger is hovered or focused. */
export const LazyMenuPopup = lazyComponent(load)

export function preloadMenu(): void {
  // A failure is reported when the menu opens and tries again.
  load().catch(() => {})
}
