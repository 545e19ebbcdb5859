import type { InjectionKey } from 'vue'
import type { FormState } from '../engine/form-state.ts'

// Apart from the form itself, so that an input used alone does not ship it.
export const formKey: InjectionKey<FormState | undefined> = Symbol('form')
