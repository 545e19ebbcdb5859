import { type InjectionKey, type Ref, shallowReactive } from 'vue'

/** Provided by a form, so that its submit button shows that a submit is under way. */
export const submittingKey: InjectionKey<Readonly<Ref<boolean>>> = Symbol('submitting')

/** The ids of the forms that are submitting, for a button that names its form from outside. Empty on a server. */
export const submittingForms = /* @__PURE__ */ shallowReactive(new Set<string>())

/** Provided by a form: changes that the user has made and that have yet to reach a model. Its checks wait for them. */
export const lateChangesKey: InjectionKey<Set<Promise<unknown>>> = Symbol('late changes')
