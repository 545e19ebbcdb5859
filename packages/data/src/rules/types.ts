import type { Awaitable } from '../values/kinds.ts'
import type { MessageParams } from './format-message.ts'
import type english from './rule-messages.ts'

/** What a rule knows besides the value. Whatever reactive state a rule reads makes it run again on a change. */
export interface RuleContext {
  /** The field's path. */
  readonly name: string | undefined
  /** The field's label. */
  readonly label: string
  /** Whether the value counts as not filled in. For a checkbox, that is unticked. */
  readonly empty: boolean
  /** The form's model, or an empty object outside a form. */
  readonly model: Readonly<Record<string, unknown>>
  /** Aborted once the verdict is no longer wanted. */
  readonly signal: AbortSignal
  /** The locale in force. */
  readonly locale: string
  /** The field's time zone, or else the configured one, if there is one. */
  readonly timeZone?: string
  /** Gives one of the library's form messages in the current language. A server has only those of the rules. */
  t(key: keyof typeof english | (string & {}), params?: MessageParams): string
  /** The value at another path of the model. */
  get(path: string): unknown
  /** The label of the field at another path. */
  labelOf(path: string): string
}

/** Checks one value, and gives a message if it is wrong. */
export interface Rule<T = unknown> {
  (value: T, context: RuleContext): Awaitable<string | undefined>
  /** Gives the field its required mark. */
  required?: boolean
  /** Milliseconds without a change before the rule is asked. */
  debounce?: number
  /** What the rule was made from. Rules with equal signatures count as the same rule. */
  signature?: readonly unknown[]
}

/** A rule that is meant for text. Any input takes it, but one from `typedInputs` only for a field that holds text. */
export type TextRule = Rule & { readonly suits?: 'text' }
