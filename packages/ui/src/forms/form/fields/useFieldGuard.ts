import { watch } from 'vue'
import { injectGuard, reportUnsavedChanges } from '../../../foundation/vue/unsaved-changes.ts'
import { matches, record } from '../model/baseline.ts'
import { type FormContext, type FormMember, isFormsOwn } from './form-context.ts'

/** A field in a dialog answers for itself if its form is outside that dialog, or if it has none. */
export function useFieldGuard(field: FormMember & { form?: FormContext }): void {
  const guard = injectGuard()
  const { form } = field
  if (!guard || guard === form?.guardedBy) return
  if (!form || !isFormsOwn(form, field)) return reportUnsavedChanges(() => !!field.isWorking?.())

  let opened = record(field.stored)
  watch(
    () => form.baseline,
    () => (opened = record(field.stored)),
    { flush: 'post' },
  )
  reportUnsavedChanges(
    () => field.edits && !form.submitting && (form.hasLooseWork([field]) || !matches(field.stored, opened)),
    {
      discard() {
        field.reset(false)
        if (field.edits) field.putBack(opened)
      },
    },
  )
}
