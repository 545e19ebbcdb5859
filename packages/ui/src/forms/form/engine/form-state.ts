import { computed, markRaw, reactive, shallowRef } from 'vue'
import type { Config } from '../../../general/config/config.ts'
import { holds } from '../../../foundation/dom/origins.ts'
import { createModelChecks } from '../checks/model-checks.ts'
import { hasMessage, isBareEnvelope, isFlatMap, readRefusal } from '../checks/read-server-errors.ts'
import { createServerErrors } from '../checks/server-errors.ts'
import { type FormContext, type FormMember, holdsWork } from '../fields/form-context.ts'
import { normalizePath } from '../model/path.ts'
import type { Form, FormHandlers } from '../types.ts'
import { type FormTranslate, useFormMessages } from '../useFormMessages.ts'
import { FieldRegistry } from './field-registry.ts'
import { FormProblems } from './form-problems.ts'
import { FormValues } from './form-values.ts'
import { Submission } from './submission.ts'
import { Validation } from './validation.ts'

/** Ties the parts of a form together, and is what its fields and the app talk to. */
export class FormState implements FormContext {
  readonly settings: FormContext['settings']
  readonly handlers: FormHandlers<unknown>
  readonly config: Config
  readonly t: FormTranslate
  guardedBy?: object
  mergesOutput?: boolean
  /** Counts the user's edits. */
  edits = 0
  /** Told when the user's changes have been saved or given up. */
  readonly onSettled = new Set<(isSaved: boolean) => void>()
  /** Told just before the form goes, while its fields still have their text. */
  readonly onEnd = new Set<() => void>()
  hasEnded = false
  readonly summaries = shallowRef(0)
  readonly registry = new FieldRegistry()
  readonly values: FormValues = new FormValues(() => this.model, this.registry)
  readonly serverErrors: FormContext['serverErrors'] = createServerErrors<FormMember>(this)
  readonly modelChecks: FormContext['modelChecks'] = createModelChecks<FormMember>(this)
  readonly problems: FormProblems
  readonly validation: Validation = new Validation(this)
  readonly submission: Submission = new Submission(this)

  private readonly anyTouched = computed(() => this.fields.some((field) => field.touched))
  private readonly anyPending = computed(
    () => this.fields.some((field) => field.pending) || (this.wasChecked && this.modelChecks.pending),
  )

  constructor(settings: FormContext['settings'], handlers: FormHandlers<unknown>, config: Config) {
    this.settings = settings
    this.handlers = handlers
    this.config = config
    this.t = useFormMessages(config)
    this.problems = new FormProblems(this.registry, this.t, () => [
      ...this.serverErrors.unplaced,
      ...(this.wasChecked ? this.modelChecks.unplaced : []),
    ])
    // A proxy would unwrap the refs in here.
    markRaw(this)
    this.markClean()
  }

  get model(): object | undefined {
    return this.settings.model && reactive(this.settings.model)
  }

  get baseline() {
    return this.values.baseline
  }

  get dirty() {
    return this.values.dirty
  }

  get touched() {
    return this.anyTouched.value
  }

  get pending() {
    return this.anyPending.value
  }

  get submitting() {
    return this.submission.busy.value
  }

  get submitCount() {
    return this.submission.attempts.value
  }

  get wasChecked() {
    return this.validation.wasChecked.value
  }

  get errors() {
    return this.problems.all
  }

  get unplaced() {
    return this.problems.unplaced
  }

  get modal() {
    return this.problems.modal
  }

  get alarms() {
    return this.problems.alarms
  }

  get fields() {
    return this.registry.all
  }

  add(field: FormMember) {
    this.registry.add(field)
  }

  remove(field: FormMember) {
    this.registry.remove(field)
    this.serverErrors.forget(field)
    this.problems.forget(field)
    this.validation.noteLeaving(field)
  }

  fieldAt(path: string) {
    return this.registry.at(path)
  }

  hasFieldsBelow(path: string) {
    return this.registry.hasFieldsBelow(path)
  }

  knows = (path: string) => !!this.fieldAt(path) || this.hasFieldsBelow(path)

  holds(field: FormMember) {
    return this.registry.holds(field)
  }

  beforeEdit(field: FormMember, isEager: boolean) {
    this.values.beforeEdit(field)
    this.modelChecks.noteTyping(field, isEager)
  }

  noteEdit(field: FormMember, value: unknown) {
    this.edits++
    this.serverErrors.removeAt(field)
    this.problems.forget(field)
    if (field.name) this.handlers.onFieldChanged?.(field.name, value)
  }

  noteRevert(field: FormMember, stopsSubmit = false) {
    this.validation.noteRevert(field)
    if (!stopsSubmit) return
    this.validation.takeRevert(field)
    this.problems.reportReverted([field])
  }

  hasLooseWork(fields: readonly FormMember[]) {
    const isLoose = (field: FormMember) =>
      [
        field.draft?.commit(),
        this.validation.takeRevert(field),
        field.draft?.problem,
        field.isWorking?.(),
      ].some(Boolean)
    return fields.filter(isLoose).length > 0
  }

  /** Whether anything would be lost if the form went away now. */
  hasUnsavedWork() {
    const { values } = this
    const { outsideEdits } = values
    const isLoose = this.hasLooseWork(this.fields.filter(holdsWork))
    return isLoose || this.dirty || values.changedOutsideModel || outsideEdits !== values.outsideEdits
  }

  /** The same, but without what a running save covers. */
  hasUnsentWork() {
    const { isSaving, editsSent } = this.submission
    if (!isSaving) return this.hasUnsavedWork()
    return this.hasLooseWork(this.fields.filter(holdsWork)) || this.edits !== editsSent
  }

  end() {
    for (const listener of this.onEnd) listener()
    this.hasEnded = true
    this.clearState()
    this.modelChecks.stop()
  }

  validateFields(includes: (field: FormMember) => boolean) {
    return this.validation.run({ includes })
  }

  validate: Form['validate'] = async ({ within, focus } = {}) => {
    const includes = (field: FormMember) => !within || holds(within, field.element ?? null)
    const passes = await this.submission.check(within ? { includes } : {})
    if (focus && passes === false) await this.problems.bringIntoView(includes)
    return !!passes
  }

  validateField = async (rawPath: string) => {
    const path = normalizePath(rawPath)
    const covers = (name?: string) => name === path || !!name?.startsWith(`${path}.`)
    const fieldsPass = await this.validateFields((field) => covers(field.name))
    return fieldsPass && !this.modelChecks.unplaced.some((issue) => covers(issue.path))
  }

  submit = () => this.submission.submit()

  reset = (values?: object) => {
    if (!values) this.submission.noteReset()
    this.values.restore(values)
    this.clearState(!this.model)
    if (!values) for (const listener of this.onSettled) listener(false)
  }

  /** A reset that also reaches what the user changed through `v-model`. */
  discard() {
    this.values.restoreOutsideModel()
    this.reset()
  }

  markClean = () => this.values.markClean()

  applyDefault(path: string, value: unknown) {
    this.values.applyDefault(path, value, this.knows)
  }

  /** Hides every message and gives up any validation under way. */
  clearState(restoreValues = false) {
    this.validation.epoch++
    this.submission.editsSent = this.edits
    for (const field of this.fields) field.reset(restoreValues)
    this.serverErrors.clear()
    this.problems.clear()
    this.modelChecks.endTyping()
    this.registry.endLingeringHolds()
    this.validation.wasChecked.value = false
    this.submission.attempts.value = 0
  }

  setError = (path: string, message: string | undefined) =>
    this.serverErrors.set({ [path]: message }, this.submission.asSent)

  setErrors = (given: object) => {
    const { asSent } = this.submission
    const isMap = isFlatMap(given)
    const errors = isMap ? given : (this.config.readErrors?.(given) ?? readRefusal(given))
    const isMute = !hasMessage(errors) && (!isMap || (asSent && isBareEnvelope(given, this.knows)))
    this.serverErrors.set(isMute ? { '': this.t('submitFailed') } : errors!, asSent)
    // Apps also pass on the empty errors of a save that worked.
    if (asSent && isMap && !Object.keys(given).length)
      console.warn('Strapvue: setErrors({}) refuses nothing. Throw to fail the submit.')
    if (!asSent && this.serverErrors.size) void this.problems.bringIntoView()
  }

  isDirty = (path: string): boolean => this.values.isDirty(path)

  isTouched = (path: string) => !!this.fieldAt(path)?.touched
}
