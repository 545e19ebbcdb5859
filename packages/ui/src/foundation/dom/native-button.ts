import { type FunctionalComponent, h } from 'vue'

/** For `<component :is>`, where the string "button" would find a component registered as `Button`. */
export const NativeButton: FunctionalComponent = (attrs, { slots }) => h('button', attrs, slots.default?.())
NativeButton.inheritAttrs = false
