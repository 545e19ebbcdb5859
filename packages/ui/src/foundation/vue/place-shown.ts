import type { InjectionKey } from 'vue'

/** Tells whether the routed page or the modal around a component is on show. Overlays inside wait for it. */
export const placeShownKey: InjectionKey<() => boolean> = Symbol('place shown')
