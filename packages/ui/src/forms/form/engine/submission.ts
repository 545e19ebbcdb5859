import { nextTick, shallowRef } from 'vue'
import { ignoreSecondPress } from '../../../foundation/dom/second-press.ts'
import { refuseFailedResponse } from '../../../foundation/dom/failed-response.ts'
import type { Config } from '../../../general/config/config.ts'
import { readServerErrors } from '../checks/read-server-errors.ts'
import type { Sent } from '../checks/server-errors.ts'
import type { FormContext, FormMember } from '../fields/form-context.ts'
import { record } from '../model/baseline.ts'
import type { FormHandlers } from '../types.ts'
import type { FieldRegistry } from './field-registry.ts'
import type { FormProblems } from './form-problems.ts'
import type { FormValues } from './form-values.ts'
import type { PassOptions, Validation } from './validation.ts'

interface Parts extends Pick<FormContext, 'model' | 'settings' | 't' | 'serverErrors' | 'modelChecks'> {
  readonly config: Config
  readonly handlers: FormHandlers<unknown>
  readonly registry: FieldRegistry
  readonly values: FormValues
  readonly problems: FormProblems
  readonly validation: Validation
  readonly edits: number
  readonly hasEnded: boolean
  readonly onSettled: ReadonlySet<(isSaved: boolean) => void>
}

const USER_EVENTS = ['click', 'keydown', 'cancel', 'close', 'popstate']

const atTop = (messages: Record<string, string | readonly string[] | undefined>) => ({
  '': Object.values(messages).flatMap((message) => message ?? []),
})

/** One submit after another: the check, the handler, and what comes of it. */
export class Submission {
  /** Set only once there is something to wait for, so that a lock on it cannot take an invalid field away. */
  readonly busy = shallowRef(false)
  readonly attempts = shallowRef(0)
  /** While the handler runs: the fields by the names under which their values went out. */
  asSent?: Sent<FormMember>
  /** The number of edits that the latest save covers. */
  editsSent = 0
  /** The epoch in which the form still shows the record that is being saved. */
  private recordEpoch = 0
  private readonly form: Parts
  private running?: { outcome: Promise<boolean>; cause?: Event }

  constructor(form: Parts) {
    this.form = form
  }

  get isSaving() {
    return !!this.asSent
  }

  /** The outcome of the running save, if the caller acts for the user and not for the handler, which may close or leave. */
  get interrupted(): Promise<boolean> | undefined {
    const { event } = globalThis
    const isUsers = event && event !== this.running?.cause && USER_EVENTS.includes(event.type)
    return this.isSaving && isUsers ? this.running!.outcome.catch(() => false) : undefined
  }

  /** Call it before a reset. The user's cannot call a save back, so what was sent still becomes the baseline. */
  noteReset() {
    const { event } = globalThis
    const isByButton =
      event?.type === 'reset' && (event.target as Element).querySelector('[type=reset]:is(:focus, :hover)')
    if ((isByButton || this.interrupted) && this.recordEpoch === this.form.validation.epoch)
      this.recordEpoch++
  }

  submit(): Promise<boolean> {
    const { event } = globalThis
    // A second click would save again, or save the old value that typed text gave way to. A field may save each step.
    if (/^(click|submit)$/.test(`${event?.type}`) && !(event!.target as Element).closest?.('.sv-field'))
      ignoreSecondPress()
    if (this.running || this.form.settings.disabled) return Promise.resolve(false)
    const outcome = this.run()
    this.running = { outcome, cause: event }
    return outcome
  }

  /** Checks all fields or some. It gives `undefined` if a reset came between. */
  async check(options: PassOptions) {
    const { registry, validation, problems, serverErrors, modelChecks } = this.form
    const { epoch } = validation
    const isWhole = !options.includes
    registry.endLingeringHolds()
    problems.clear()
    for (const field of registry.all) field.announces = false
    if (isWhole) serverErrors.clear()
    const fieldsPass = await validation.run({ ...options, stopsOnRevert: true })
    if (epoch !== validation.epoch) return undefined
    if (isWhole) validation.wasChecked.value = true
    return fieldsPass && !(isWhole && modelChecks.unplaced.length)
  }

  private async run() {
    const { registry, problems, handlers } = this.form
    const focused = globalThis.document?.activeElement
    const release = registry.hold(registry.all)
    this.attempts.value++
    let passes: boolean | undefined
    let isSaved = false
    try {
      passes = await this.check({ onWait: () => (this.busy.value = true) })
      if (passes) isSaved = await this.save()
      return isSaved
    } finally {
      this.busy.value = false
      this.running = undefined
      void release()
      if (isSaved) void giveFocusBack(focused)
      else if (passes !== undefined) await problems.bringIntoView()
      if (passes === false) handlers.onInvalidSubmit?.(problems.all)
    }
  }

  private async save() {
    const { form } = this
    const { serverErrors, validation, edits } = form
    const epoch = (this.recordEpoch = validation.epoch)
    const submitted = record(form.model ?? {})
    this.busy.value = true
    this.editsSent = edits
    this.asSent = serverErrors.noteSent(form.registry.byName)
    try {
      const answers = [await form.handlers.onValidSubmit?.(form.modelChecks.takeOutput())].flat()
      for (const answer of answers) await refuseFailedResponse(answer)
    } catch (error) {
      const refusal = (form.config.readErrors ?? readServerErrors)(error)
      // After a reset the fields hold other values than those that were refused.
      if (refusal) serverErrors.set(epoch === validation.epoch ? refusal : atTop(refusal), this.asSent)
      if (!serverErrors.size) serverErrors.set({ '': form.t('submitFailed') })
      // A form that has gone can show nothing.
      if (!refusal || form.hasEnded) throw error
    } finally {
      this.asSent = undefined
    }
    if (serverErrors.size) return false
    // What the handler wrote, such as a new id, is saved; what the user typed meanwhile is not.
    if (this.recordEpoch === validation.epoch || form.hasEnded)
      form.values.markClean(edits === form.edits && epoch === this.recordEpoch ? undefined : submitted)
    for (const listener of form.onSettled) listener(true)
    return true
  }
}

/** An input that was disabled for the save has lost the focus. */
async function giveFocusBack(element: Element | null | undefined) {
  await nextTick()
  if (element?.isConnected && document.activeElement === document.body)
    (element as HTMLElement).focus({ preventScroll: true })
}
