<!-- A form that binds its inputs to a model, checks them, and submits only what is valid. -->
<script setup lang="ts" generic="TModel extends object = Record<string, unknown>, TOutput = TModel">
import { getCurrentInstance } from 'vue'
import FormNotices from './FormNotices.vue'
import type { Form, FormIssue, FormSettings } from '../types.ts'
import { useValidateForm } from '../engine/useValidateForm.ts'

const props = defineProps<
  FormSettings<TModel, TOutput> & {
    /** Puts labels beside their inputs where there is room. */
    inlineLabels?: boolean
  }
>()

const emit = defineEmits<{
  /** Everything passed. It carries the schema's output, or the model. A returned promise keeps the form busy. */
  'valid-submit': [values: TOutput]
  /** A submit was stopped by these problems. */
  'invalid-submit': [errors: readonly FormIssue[]]
  /** The user changed a named field. */
  'field-changed': [path: string, value: unknown]
}>()

defineSlots<{
  /** The inputs and buttons. */
  default?: (props: { form: Form<TModel> }) => unknown
}>()

const instance = getCurrentInstance()!

const form = useValidateForm<TModel, TOutput>(props, {
  onValidSubmit(values) {
    // `emit` would drop the promise that a listener returns.
    const listeners = instance.vnode.props?.onValidSubmit
    if (!listeners) return emit('valid-submit', values)
    return Promise.all([listeners].flat().map((listener) => listener(values)))
  },
  onInvalidSubmit: (errors) => emit('invalid-submit', errors),
  onFieldChanged: (path, value) => emit('field-changed', path, value),
})

// A dialog's form may sit inside another form.
function onSubmit(event: Event) {
  if (event.target !== event.currentTarget) return undefined
  event.preventDefault()
  return form.submit()
}

defineExpose({
  /** The form's reactive state: `dirty`, `touched`, `submitting`, `pending`, `errors` and more. */
  form,
  /** Checks every field and shows the results, without submitting. */
  validate: form.validate,
  /** Checks the field at a path, and those below it. */
  validateField: form.validateField,
  /** Does what a submit button does. */
  submit: form.submit,
  /** Returns to the baseline, or loads the given values as the new one. */
  reset: form.reset,
  /** Makes the present values the baseline. */
  markClean: form.markClean,
  /** Shows a server's message at a field. */
  setError: form.setError,
  /** Shows a server's messages, given by path. */
  setErrors: form.setErrors,
})
</script>

<template>
  <form
    class="sv-form"
    :class="inlineLabels && 'sv-inline-labels'"
    method="dialog"
    novalidate
    @submit="onSubmit"
    @reset.self.prevent="form.reset()"
  >
    <!-- Before hydration, the method "dialog" makes a submit do nothing: no reload, no values in the URL. -->
    <FormNotices />
    <!-- Chromium takes quadratic time to insert controls straight into a form. -->
    <div class="sv-form-body"><slot :form="form" /></div>
  </form>
</template>
