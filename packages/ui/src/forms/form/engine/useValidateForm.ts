import { inject, onScopeDispose, provide, watch } from 'vue'
import { useConfig } from '../../../general/config/config.ts'
import { lateChangesKey, submittingKey } from '../../../foundation/vue/submit-state.ts'
import { injectGuard, reportUnsavedChanges } from '../../../foundation/vue/unsaved-changes.ts'
import { mergesOutputKey } from '../checks/dropped-edits.ts'
import { formKey } from '../fields/form-context.ts'
import type { Form, FormHandlers, FormSettings } from '../types.ts'
import { FormState } from './form-state.ts'

/** `useValidateForm` with the members that the library's own components draw from. */
export function useFormState(settings: FormState['settings'], handlers: FormHandlers<never>): FormState {
  const form = new FormState(settings, handlers as FormHandlers<unknown>, useConfig())
  const { submission } = form
  provide(formKey, form)
  provide(lateChangesKey, form.validation.lateChanges)
  provide(submittingKey, submission.busy)
  form.mergesOutput = inject(mergesOutputKey, false)
  form.guardedBy = injectGuard()
  reportUnsavedChanges(() => form.hasUnsentWork(), {
    discard: () => form.discard(),
    interrupted: () => submission.interrupted,
  })
  watch(
    () => form.model,
    () => {
      form.clearState()
      form.markClean()
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => form.end())
  return form
}

/**
 * Makes the calling component a form for the inputs inside it, without drawing anything.
 * `settings` may be reactive, or have getters.
 */
export function useValidateForm<TModel extends object, TOutput = TModel>(
  settings: FormSettings<TModel, TOutput> & FormHandlers<TOutput>,
  handlers: FormHandlers<TOutput> = settings,
): Form<TModel> {
  return useFormState(settings as FormState['settings'], handlers) as unknown as Form<TModel>
}

/** The form around the calling component, if there is one. */
export function useParentForm<TModel = Record<string, unknown>>(): Form<TModel> | undefined {
  return inject(formKey, undefined) as Form<TModel> | undefined
}
