import type { InjectionKey, Ref } from 'vue'

/** Provided by a form, so that its submit button shows that a submit is under way. */
export const submittingKey: InjectionKey<Readonly<Ref<boolean>>> = Symbol('submitting')
