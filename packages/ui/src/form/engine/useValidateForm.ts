import { inject, onScopeDispose, provide, watch } from 'vue'
import { submittingKey } from '../../shared/submit-state.ts'
import { reportUnsavedChanges } from '../../shared/unsaved-changes.ts'
import { formKey } from '../fields/form-key.ts'
import { FormState } from './form-state.ts'
import type { Form, FormIssue, FormSettings } from '../types.ts'
import { useFormMessages } from '../useFormMessages.ts'

/** What a form calls. */
export interface FormHandlers<TOutput> {
  /** Gets the schema's output, or the model. The form stays busy until a returned promise settles. */
  onValidSubmit?: (values: TOutput) => unknown
  /** Gets the problems that stopped a submit. */
  onInvalidSubmit?: (errors: readonly FormIssue[]) => void
  /** Gets each change that the user makes to a named field. */
  onFieldChanged?: (path: string, value: unknown) => void
}

/**
 * Makes the calling component a form for the inputs inside it, without drawing anything.
 * `settings` may be reactive, or have getters.
 */
export function useValidateForm<TModel extends object, TOutput = TModel>(
  settings: FormSettings<TModel, TOutput> & FormHandlers<TOutput>,
  handlers: FormHandlers<TOutput> = settings,
): Form<TModel> {
  const form = new FormState(
    settings as FormState['settings'],
    handlers as FormHandlers<unknown>,
    useFormMessages(),
  )
  provide(formKey, form)
  provide(submittingKey, form.busy)
  reportUnsavedChanges(() => {
    if (form.saving) return false
    form.commitDrafts()
    return form.dirty
  })
  watch(
    () => form.model,
    () => {
      form.clearState()
      form.markClean()
    },
    { flush: 'sync' },
  )
  onScopeDispose(() => {
    form.clearState()
    form.modelChecks.stop()
  })
  return form as unknown as Form<TModel>
}

/** The form around the calling component, if there is one. */
export function useParentForm<TModel = Record<string, unknown>>(): Form<TModel> | undefined {
  return inject(formKey, undefined) as Form<TModel> | undefined
}
