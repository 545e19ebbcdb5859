import type { Component, InjectionKey } from 'vue'

/** `EditorForm` itself, for the editors that draw a form of their own and so cannot import it. */
export const editorFormKey: InjectionKey<Component> = Symbol()
