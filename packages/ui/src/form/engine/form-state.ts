import { computed, markRaw, nextTick, reactive, shallowRef, toRaw, triggerRef } from 'vue'
import type { FieldState } from '../fields/field-state.ts'
import { inPageOrder } from '../fields/focus.ts'
import { createModelChecks } from '../checks/model-checks.ts'
import { getPath, labelFromPath, normalizePath, setPath } from '../model/path.ts'
import { createServerErrors, fieldErrorsOf } from '../checks/server-errors.ts'
import type { Form, FormIssue, FormSettings } from '../types.ts'
import type { FormTranslate } from '../useFormMessages.ts'
import type { FormHandlers } from './useValidateForm.ts'
import { restore, sameData, snapshot } from '../model/values.ts'

export class FormState implements Omit<Form<Record<string, unknown>>, 'model'> {
  readonly settings: FormSettings<object, unknown>
  readonly t: FormTranslate
  readonly busy = shallowRef(false)
  /** How many error summaries are mounted. */
  readonly summaries = shallowRef(0)
  readonly serverErrors: ReturnType<typeof createServerErrors> = createServerErrors(this)
  readonly modelChecks: ReturnType<typeof createModelChecks> = createModelChecks(this)
  /** Whether the handler of a valid submit is running. */
  saving = false

  private readonly handlers: FormHandlers<unknown>
  private readonly members = new Set<FieldState>()
  private readonly membership = shallowRef()
  private readonly clean = shallowRef<object>({})
  private readonly validated = shallowRef(false)
  private readonly attempts = shallowRef(0)
  private edits = 0
  private resets = 0

  private readonly byName = computed(() => {
    // Where fields share a path, its messages go to the first that can change the value.
    const fields = new Map<string | undefined, FieldState>()
    for (const field of this.fields) if (!fields.get(field.name)?.edits) fields.set(field.name, field)
    return fields
  })
  private readonly anyTouched = computed(() => this.fields.some((field) => field.touched))
  private readonly anyPending = computed(
    () => this.fields.some((field) => field.pending) || (this.validated.value && this.modelChecks.pending),
  )
  private readonly changed = computed(() => {
    const { model, baseline } = this
    return model ? !sameData(model, baseline) : this.fields.some((field) => field.dirty)
  })
  private readonly homeless = computed<FormIssue[]>((old) => {
    const issues = [...this.serverErrors.unplaced, ...(this.validated.value ? this.modelChecks.unplaced : [])]
    const labelled = issues.map((issue) => ({ ...issue, label: labelFromPath(issue.path) || undefined }))
    return old && sameData(old, labelled) ? old : labelled
  })
  private readonly shownIssues = computed(() => [
    ...this.unplaced,
    ...inPageOrder(this.fields.filter((field) => field.error)).map(
      ({ name = '', error, label, focus }): FormIssue => ({
        path: name,
        message: error!,
        label,
        focus,
      }),
    ),
  ])

  constructor(settings: FormState['settings'], handlers: FormHandlers<unknown>, t: FormTranslate) {
    this.settings = settings
    this.handlers = handlers
    this.t = t
    // A proxy would unwrap the refs in here.
    markRaw(this)
    this.markClean()
  }

  get model(): object | undefined {
    return this.settings.model && reactive(this.settings.model)
  }

  get baseline() {
    return this.clean.value
  }

  get dirty() {
    return this.changed.value
  }

  get touched() {
    return this.anyTouched.value
  }

  get pending() {
    return this.anyPending.value
  }

  get submitting() {
    return this.busy.value
  }

  get wasChecked() {
    return this.validated.value
  }

  get submitCount() {
    return this.attempts.value
  }

  get errors() {
    return this.shownIssues.value
  }

  /** Problems that no field on the page can show. */
  get unplaced() {
    return this.homeless.value
  }

  get fields() {
    void this.membership.value
    return [...this.members]
  }

  add(field: FieldState) {
    this.members.add(field)
    triggerRef(this.membership)
  }

  remove(field: FieldState) {
    this.members.delete(field)
    this.serverErrors.remove(field)
    triggerRef(this.membership)
  }

  fieldAt(path: string) {
    return this.byName.value.get(normalizePath(path))
  }

  noteEdit(field: FieldState, value: unknown) {
    this.edits++
    this.serverErrors.remove(field)
    if (field.name) this.handlers.onFieldChanged?.(field.name, value)
  }

  commitDrafts() {
    for (const field of this.members) field.draft?.commit()
  }

  async validateFields(includes: (field: FieldState) => boolean = () => true) {
    const chosen = () => [...this.members].filter(includes)
    const { resets } = this
    for (const field of chosen()) field.draft?.commit()
    // A `v-model` and a `v-if` need a render to catch up.
    await nextTick()
    if (resets !== this.resets) return false
    this.modelChecks.refresh()
    for (const field of chosen()) {
      this.serverErrors.remove(field)
      field.reveal()
    }
    while (resets === this.resets) {
      const waits = [...chosen().map((field) => field.settle()), ...this.modelChecks.settle()].filter(Boolean)
      if (!waits.length) return chosen().every((field) => !field.error)
      // Values may change meanwhile, so the answer counts only once nothing is left to wait for.
      await Promise.all(waits)
      for (const field of chosen()) field.draft?.commit()
      await nextTick()
    }
    return false
  }

  validate: Form['validate'] = async ({ within, focus } = {}) => {
    const includes = (field: FieldState) => !within || within.contains(field.element ?? null)
    const { resets } = this
    for (const field of this.members) field.announces = false
    if (!within) this.serverErrors.clear()
    const fieldsPass = await this.validateFields(includes)
    if (resets !== this.resets) return false
    if (!within) this.validated.value = true
    if (focus && !fieldsPass) await this.focusFirstInvalid(includes)
    return fieldsPass && (!!within || !this.modelChecks.unplaced.length)
  }

  validateField = async (rawPath: string) => {
    const path = normalizePath(rawPath)
    const covers = (name?: string) => name === path || !!name?.startsWith(`${path}.`)
    const fieldsPass = await this.validateFields((field) => covers(field.name))
    return fieldsPass && !this.modelChecks.unplaced.some((issue) => covers(issue.path))
  }

  submit = async () => {
    if (this.busy.value || this.settings.disabled) return false
    const { resets } = this
    this.busy.value = true
    this.attempts.value++
    try {
      if (await this.validate({ focus: true })) return await this.save()
      if (resets === this.resets) this.handlers.onInvalidSubmit?.(this.errors)
      return false
    } finally {
      this.busy.value = false
    }
  }

  reset = (values?: object) => {
    const { model } = this
    if (values) this.clean.value = snapshot(toRaw(values))
    if (model) restore(model, this.baseline)
    this.clearState(!model)
  }

  markClean = () => {
    if (!this.model) for (const field of this.members) field.markClean()
    this.clean.value = snapshot(toRaw(this.model) ?? {})
  }

  /** Fills a gap in the model without making the form dirty. */
  applyDefault(path: string, value: unknown) {
    if (getPath(this.baseline, path) === undefined) setPath(this.baseline, path, snapshot(value))
    setPath(this.model!, path, snapshot(value))
  }

  /** Hides every message and gives up any validation under way. */
  clearState(restoreValues = false) {
    this.resets++
    for (const field of this.members) field.reset(restoreValues)
    this.serverErrors.clear()
    this.validated.value = false
    this.attempts.value = 0
  }

  setError = (path: string, message: string | undefined) => this.serverErrors.set(path, message)

  setErrors: Form['setErrors'] = (errors) => {
    for (const [path, messages] of Object.entries(errors)) this.setError(path, [messages].flat()[0])
    if (!this.saving) void this.focusFirstInvalid()
  }

  isDirty = (path: string): boolean => {
    if (!this.model) return !!this.fieldAt(path)?.dirty
    return !sameData(getPath(this.model, path), getPath(this.baseline, path))
  }

  isTouched = (path: string) => !!this.fieldAt(path)?.touched

  private async focusFirstInvalid(includes: (field: FieldState) => boolean = () => true) {
    // The message must be there by the time a screen reader describes the field.
    await nextTick()
    inPageOrder(this.fields.filter((field) => field.error && includes(field)))[0]?.focus()
  }

  private async save() {
    const { edits, resets } = this
    const submitted = snapshot(toRaw(this.model) ?? {})
    this.saving = true
    try {
      await this.handlers.onValidSubmit?.(this.modelChecks.output)
    } catch (error) {
      const refusal = fieldErrorsOf(error)
      if (refusal) this.setErrors(refusal)
      else {
        if (!this.serverErrors.size) this.setError('', this.t('submitFailed'))
        throw error
      }
    } finally {
      this.saving = false
    }
    if (this.serverErrors.size) {
      await this.focusFirstInvalid()
      return false
    }
    if (resets !== this.resets) return true
    // What the handler wrote, such as a new id, is saved; what the user typed meanwhile is not.
    if (edits === this.edits) this.markClean()
    else this.clean.value = submitted
    return true
  }
}
