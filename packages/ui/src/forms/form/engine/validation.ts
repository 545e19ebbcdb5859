import { nextTick, shallowRef, watch } from 'vue'
import { latestGesture } from '../fields/after-press.ts'
import type { FormContext, FormMember } from '../fields/form-context.ts'
import type { FieldRegistry } from './field-registry.ts'
import type { FormProblems } from './form-problems.ts'

export interface PassOptions {
  includes?: (field: FormMember) => boolean
  /** Whether typed text that gave way to an old value fails the pass, as it must where a save follows. */
  stopsOnRevert?: boolean
  /** Called once if the pass has to wait for an answer. */
  onWait?: () => void
}

type Parts = Pick<FormContext, 'serverErrors' | 'modelChecks'> & {
  registry: FieldRegistry
  problems: FormProblems
}

const isTypedIn = ({ draft, locked, element }: FormMember) =>
  draft?.isUnfinished && !draft.problem && !locked && element?.matches(':focus-within')

/** An answer arrives at any moment, and must not make a value of half a date, or format a number under the caret. */
async function typingEnded(fields: () => FormMember[]) {
  const isTyping = () => fields().some(isTypedIn)
  // The pause lets the Enter or click that ended the typing pass, which would otherwise submit again.
  while (isTyping())
    await new Promise((resolve) => watch(isTyping, () => setTimeout(resolve), { once: true }))
}

/** Checks fields until every answer is in. */
export class Validation {
  /** Whether the whole form has been checked since the last reset. */
  readonly wasChecked = shallowRef(false)
  /** Changes on their way to a model. Whoever adds one takes it out once it has arrived. */
  readonly lateChanges = new Set<Promise<unknown>>()
  /** Goes up with each reset, which gives up whatever is under way. */
  epoch = 0
  private readonly form: Parts
  /** For each field whose text gave way, the press that caused it. */
  private readonly reverts = new WeakMap<FormMember, object | undefined>()
  private readonly listeners = new Set<Set<FormMember>>()
  /** Fields that left the page because a submit began. Their checks run to the end. */
  private lockedOut?: FormMember[]

  /** Fields that the latest press took off the page along with their text, as it does by closing a popover. */
  private departed: FormMember[] = []

  constructor(form: Parts) {
    this.form = form
  }

  noteRevert(field: FormMember) {
    const gesture = latestGesture()
    this.reverts.set(field, gesture?.isOver ? undefined : gesture)
    for (const reverted of this.listeners) reverted.add(field)
  }

  /** Whether the press that is being handled made a field's text give way. It tells so once. */
  takeRevert(field: FormMember) {
    const isReverted = this.revertedByPress(field)
    this.reverts.delete(field)
    return isReverted
  }

  noteLeaving(field: FormMember) {
    this.departed = [...this.departed, field].filter((other) => this.revertedByPress(other))
    if (this.lockedOut) this.lockedOut.push(field)
    else field.stop()
  }

  async run(options: PassOptions): Promise<boolean> {
    const { registry, problems } = this.form
    const chosen = () => registry.all.filter(options.includes ?? (() => true))
    const watched = options.stopsOnRevert ? [...chosen(), ...this.departed] : []
    const reverted = new Set(watched.filter((field) => this.takeRevert(field)))
    const { epoch } = this
    const release = registry.hold(chosen())
    this.listeners.add(reverted)
    try {
      if (options.stopsOnRevert) for (const field of chosen()) if (!field.locked) field.beforeSubmit?.()
      const passes = await this.settle(chosen, options.onWait)
      if (!options.stopsOnRevert || epoch !== this.epoch) return passes
      for (const field of reverted) this.takeRevert(field)
      if (reverted.size) problems.reportReverted([...reverted])
      return passes && !reverted.size
    } finally {
      this.listeners.delete(reverted)
      void release()
    }
  }

  private revertedByPress(field: FormMember) {
    const gesture = this.reverts.get(field)
    return !!gesture && gesture === latestGesture()
  }

  private async settle(chosen: () => FormMember[], onWait?: () => void) {
    const { serverErrors, modelChecks } = this.form
    const { epoch } = this
    const commit = async () => {
      for (const field of chosen()) field.draft?.commit()
      // A `v-model` and a `v-if` need a render to catch up.
      await nextTick()
    }
    await commit()
    if (epoch !== this.epoch) return false
    modelChecks.refresh()
    for (const field of chosen()) {
      serverErrors.removeAt(field)
      field.reveal()
    }
    let gone: FormMember[] = []
    for (let isFirst = true; epoch === this.epoch; isFirst = false) {
      const waits = [
        ...[...chosen(), ...gone].map((field) => field.settle()),
        ...modelChecks.settle(),
        ...this.lateChanges,
      ].filter(Boolean)
      if (!waits.length) return this.keepMessagesOf(gone) && chosen().every((field) => !field.error)
      if (isFirst && onWait) gone = await this.whoLeavesAfter(onWait)
      // Values may change meanwhile, so the answer counts only once nothing is left to wait for.
      await Promise.all(waits)
      await typingEnded(chosen)
      await commit()
    }
    return false
  }

  private async whoLeavesAfter(action: () => void) {
    const gone = (this.lockedOut = [])
    action()
    await nextTick()
    this.lockedOut = undefined
    return gone as FormMember[]
  }

  /** Tells whether they all passed. A message waits under its field's name for the field to come back. */
  private keepMessagesOf(gone: FormMember[]) {
    const failed = gone.filter((field) => field.error)
    const errors = Object.fromEntries(failed.map(({ name = '', errors }) => [name, errors]))
    for (const field of gone) field.stop()
    if (failed.length) this.form.serverErrors.set(errors)
    return !failed.length
  }
}
