<!-- A form that binds its inputs to a model, checks them, and submits only what is valid. -->
<script setup lang="ts" generic="TModel extends object = Record<string, unknown>, TOutput = TModel">
import { getCurrentInstance } from 'vue'
import { useFormState } from '../engine/useValidateForm.ts'
import { DraftKeeper, LeaveGuard } from '../keeping/lazy-parts.ts'
import FormNotices from './FormNotices.vue'
import type { DraftOptions, Form, FormIssue, FormSettings, LeaveTest } from '../types.ts'
import { useFormElement } from './useFormElement.ts'

const props = defineProps<
  FormSettings<TModel, TOutput> & {
    /** Puts labels beside their inputs where there is room. */
    inlineLabels?: boolean
    /** Asks before unsaved work is left, by closing the tab or by a route with another path. A function says which navigations count. */
    confirmLeave?: boolean | LeaveTest
    /** Keeps unsaved changes in the browser under this key, and offers them after a reload. Passwords and files are left out. */
    draft?: string | DraftOptions
  }
>()

const emit = defineEmits<{
  /** Everything passed. It carries the schema's output, or the model itself. A returned promise keeps the form busy. */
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

const state = useFormState(props as FormSettings<object, unknown>, {
  onValidSubmit(values: TOutput) {
    // `emit` would drop the promise that a listener returns.
    const handlers = instance.vnode.props?.onValidSubmit
    if (!handlers) return emit('valid-submit', values)
    return Promise.all([handlers].flat().map((handler) => handler(values)))
  },
  onInvalidSubmit: (errors) => emit('invalid-submit', errors),
  onFieldChanged: (path, value) => emit('field-changed', path, value),
})

const form = state as unknown as Form<TModel>
const listeners = useFormElement(state)
const draftOptions = () => (typeof props.draft === 'string' ? { key: props.draft } : props.draft!)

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
  /** Shows a server's messages, given by path or as the body of its reply. */
  setErrors: form.setErrors,
})
</script>

<template>
  <form
    class="sv-form"
    :class="inlineLabels && 'sv-inline-labels'"
    method="dialog"
    novalidate
    v-on="listeners"
    @reset.self.prevent="form.reset()"
  >
    <!-- Before hydration, the method "dialog" makes a submit do nothing: no reload, no values in the URL. -->
    <LeaveGuard v-if="confirmLeave" :form="state" :when="confirmLeave" />
    <DraftKeeper v-if="draft" :key="draftOptions().key" :form="state" :options="draftOptions()" />
    <FormNotices />
    <!-- Chromium takes quadratic time to insert controls straight into a form. -->
    <div class="sv-form-body"><slot :form="form" /></div>
  </form>
</template>
