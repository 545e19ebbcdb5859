import { computed, nextTick, shallowRef } from 'vue'
import type { Config } from '../../../general/config/config.ts'
import type { Size } from '../../../foundation/types.ts'
import { RuleCheck } from '../checks/rule-check.ts'
import { FieldRuleContext } from '../checks/rule-context.ts'
import { required } from '@strapvue/data/rules/rules.ts'
import { runRules } from '@strapvue/data/rules/run-rules.ts'
import { getPath, parentPath } from '../model/path.ts'
import { isEmptyValue } from '../model/values.ts'
import type { Rule } from '../types.ts'
import { type FormTranslate, useFormMessages } from '../useFormMessages.ts'
import { afterPress } from './after-press.ts'
import { FieldBinding, type FieldPlace } from './field-binding.ts'
import { focusControl } from './focus.ts'
import type { FormMember, RowScope } from './form-context.ts'
import type { Draft, Field, InputOptions } from './types.ts'

const SHOWN = 1
const TOUCHED = 2
const PENDING = Symbol('pending')
const VALID = Symbol('valid')
/** Joins several messages into one text, which a computed can compare. */
const BETWEEN_MESSAGES = '\u001e'

interface Surroundings extends FieldPlace {
  id: string
  config: Config
  lock?: RowScope
}

/** A class, with most parts made on first use, because a page may hold thousands. */
export class FieldState<T = unknown> extends FieldBinding<T> implements Field<T>, FormMember {
  readonly config: Config
  readonly t: FormTranslate
  draft?: Draft
  /** False for a field that only shows its value. */
  edits = true
  /** Lets an input drop state of its own. */
  onReset?: () => void
  /** Lets an input tell of work that is in no value yet, such as an upload. */
  isWorking?: () => boolean
  /** Lets an input put its value into the shape that the screen shows. */
  beforeSubmit?: () => void
  /** False after a validation of the whole form, whose messages must not all be read out at once. */
  announces = true

  private readonly generatedId: string
  private readonly lock?: RowScope
  private readonly flags = shallowRef(0)
  // The one thing that a render depends on, so that it happens only when the outcome changes.
  private readonly status = computed(() => this.findStatus())
  private check?: RuleCheck<Rule<T>, string | undefined>

  constructor(props: FieldState<T>['props'], options: InputOptions<T>, around: Surroundings) {
    super(props, options, around)
    this.config = around.config
    this.generatedId = around.id
    this.lock = around.lock
    this.t = useFormMessages(around.config)
  }

  get id() {
    return this.props.id ?? this.generatedId
  }

  get errors(): string[] {
    const status = this.status.value
    return typeof status === 'string' ? status.split(BETWEEN_MESSAGES) : []
  }

  get error(): string | undefined {
    return this.errors[0]
  }

  get blank() {
    return this.options.blank
  }

  get pending(): boolean {
    return this.status.value === PENDING
  }

  get markedValid() {
    return this.status.value === VALID
  }

  get touched() {
    return !!(this.flags.value & TOUCHED)
  }

  get required(): boolean {
    if (this.props.skipValidate) return false
    if (this.props.required || this.props.rules?.some((rule) => rule.required)) return true
    return !!this.form?.settings.schema && this.edits && this.form.modelChecks.demands(this)
  }

  get disabled() {
    return !!(this.props.disabled || this.lock?.disabled || this.form?.settings.disabled)
  }

  get readonly() {
    return !!(this.props.readonly || this.lock?.readonly || this.form?.settings.readonly)
  }

  get locked() {
    return this.disabled || this.readonly
  }

  /** Whether a lock switches its checks off. One that came after a submit began does not. */
  get isExempt() {
    return this.locked && !this.form?.holds(this)
  }

  /** The row that its name points into, unless a FieldArray keeps the input with that row. */
  get looseRow(): unknown {
    const path = this.name?.match(/.*\.\d+(?=\.)/)?.[0]
    return path && parentPath(path) !== this.lock?.name ? getPath(this.form?.model, path) : undefined
  }

  /** Whether a FieldArray keeps the input with its row, so that its name follows the row. */
  get keepsRow() {
    return !!this.lock && this.name?.match(/(.*)\.\d+(\.|$)/)?.[1] === (this.lock.name ?? '')
  }

  get size(): Size {
    return this.props.size ?? this.form?.settings.size ?? 'md'
  }

  get debounce() {
    return this.props.debounce ?? this.form?.settings.debounce
  }

  get hasHint() {
    return !!(this.props.hint || this.instance.slots.hint)
  }

  get describedBy() {
    const ids = [this.error && `${this.id}-error`, this.hasHint && `${this.id}-hint`]
    return ids.filter(Boolean).join(' ') || undefined
  }

  get controlProps() {
    return {
      id: this.id,
      name: this.name,
      disabled: this.disabled,
      'aria-invalid': !!this.error || undefined,
      'aria-required': this.required || undefined,
      'aria-describedby': this.describedBy,
    }
  }

  get element() {
    const root = (this.instance.vnode.el as Node | null)?.getRootNode() as Document | Element | undefined
    if (!root) return undefined
    const found =
      'getElementById' in root ? root.getElementById(this.id) : root.querySelector(`[id="${this.id}"]`)
    return (found as HTMLElement | null) ?? undefined
  }

  setValue(value: T) {
    this.noteTyping()
    if (Object.is(value, this.stored)) return
    this.form?.beforeEdit(this, this.validateOn === 'input')
    this.write(value)
    this.announces = true
    this.form?.noteEdit(this, value)
  }

  /** For a choice, which is complete as soon as it is made. */
  choose(value: T) {
    this.draft?.discard()
    this.setValue(value)
    this.form?.modelChecks.endTyping()
    this.showOutcome()
  }

  noteTyping() {
    if (this.validateOn === 'input') this.raise(SHOWN)
  }

  showOutcome() {
    if (this.validateOn !== 'submit') this.raise(SHOWN)
  }

  touch = () =>
    afterPress(() => {
      // Switching to another window, say to look up the rest of a date, is not leaving the field.
      if (!document.hasFocus() && this.element?.contains(document.activeElement)) return
      this.draft?.commit()
      this.form?.modelChecks.endTyping()
      this.raise(this.validateOn === 'submit' ? TOUCHED : SHOWN | TOUCHED)
    })

  /** For `focusout` on an input made of several elements. */
  touchOnLeaving = ({ currentTarget, relatedTarget }: FocusEvent) => {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) this.touch()
  }

  focus = () => void focusControl(this.element)

  validate = async () => {
    if (this.form) return this.form.validateFields((field) => field === this)
    this.draft?.commit()
    await nextTick()
    this.reveal()
    for (let wait = this.settle(); wait; wait = this.settle()) await wait
    return !this.error
  }

  reveal() {
    this.check?.refresh()
    this.raise(SHOWN)
  }

  /** Shows the outcome, and gives a promise while there is none yet. */
  settle(): Promise<void> | undefined {
    this.raise(SHOWN)
    return this.skipsRules || this.draft?.problem ? undefined : this.ruleCheck.settle()
  }

  /** Forgets what was typed and shown; `restoreValue` is for a field whose value no model keeps. */
  reset(restoreValue: boolean) {
    this.draft?.discard()
    this.onReset?.()
    if (restoreValue) this.restoreInitial()
    this.flags.value = 0
    this.stop()
    this.check = undefined
  }

  stop() {
    this.check?.stop()
  }

  private get validateOn() {
    return this.props.validateOn ?? this.form?.settings.validateOn
  }

  private get isUnchecked() {
    return this.props.skipValidate || this.isExempt
  }

  /** Work that is in no value yet holds up a submit even where nothing else is checked. */
  private get skipsRules() {
    return this.isUnchecked && !this.isWorking?.()
  }

  private get ruleCheck() {
    if (this.check) return this.check
    // Computed, so that a row's new index with the same value is no change.
    const value = computed(() => this.value)
    return (this.check = new RuleCheck(
      () => this.collectRules(),
      (rules, tools) => {
        const empty = (this.options.isEmpty ?? isEmptyValue)(value.value)
        return runRules(rules, value.value, new FieldRuleContext(this, empty, tools), tools)
      },
      () => this.t('checkFailed'),
    ))
  }

  private raise(flags: number) {
    this.flags.value |= flags
  }

  private collectRules(): readonly Rule<T>[] {
    if (this.isWorking?.() && this.isUnchecked) return this.options.rules ?? []
    const { required: isRequired, requiredMessage, rules = [] } = this.props
    if (!isRequired && !this.options.rules) return rules
    return [...(this.options.rules ?? []), ...(isRequired ? [required(requiredMessage)] : []), ...rules]
  }

  private findStatus(): string | symbol | undefined {
    const outside = this.props.error || this.form?.serverErrors.messagesFor(this)?.join(BETWEEN_MESSAGES)
    if (outside) return outside
    if (!(this.flags.value & SHOWN)) return undefined
    const problem = this.isExempt ? undefined : this.draft?.problem
    if (problem) return problem
    const check = this.skipsRules ? undefined : this.ruleCheck
    const message = (!check?.pending && check?.result) || this.form?.modelChecks.messageFor(this)
    if (message) return message
    if (check?.pending) return PENDING
    return check && this.form?.settings.showValid && !this.form.modelChecks.pending ? VALID : undefined
  }
}
