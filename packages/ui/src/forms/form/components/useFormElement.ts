import { getCurrentInstance, provide, watch } from 'vue'
import { isPressedByEnter } from '../../../foundation/dom/enter-key.ts'
import { formKeydownKey, holds } from '../../../foundation/dom/origins.ts'
import { submittingForms } from '../../../foundation/vue/submit-state.ts'
import { type FormContext, isFormsOwn } from '../fields/form-context.ts'

/** What a form does through its `<form>` element. It gives that element's listeners. */
export function useFormElement(form: FormContext) {
  const instance = getCurrentInstance()!
  const { attrs } = instance

  watch(
    () => form.submitting,
    (isSubmitting, _, onCleanup) => {
      const id = attrs.id as string | undefined
      if (!isSubmitting || !id) return
      submittingForms.add(id)
      onCleanup(() => submittingForms.delete(id))
    },
  )

  /** A search box in a dialog must not submit the form that the dialog happens to be written in. */
  function keydown(event: KeyboardEvent) {
    const { target } = event
    if (event.key !== 'Enter' || !(target instanceof HTMLInputElement) || target.form !== instance.subTree.el)
      return
    // A held key would submit again before the outcome of its first press can be read.
    if (event.repeat) event.preventDefault()
    if (isPressedByEnter(target) || !holds(target.form, target.closest('dialog'))) return
    const frame = target.closest('dialog .sv-field') ?? target
    const isOwn = form.fields.some(
      (field) => isFormsOwn(form, field) && frame.contains(field.element ?? null),
    )
    if (!isOwn) event.preventDefault()
  }
  provide(formKeydownKey, keydown)

  return {
    submit(event: Event) {
      // A dialog's form may sit inside another form.
      if (event.target !== event.currentTarget) return undefined
      event.preventDefault()
      return form.submit()
    },
    keydown,
  }
}
