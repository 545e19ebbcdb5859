import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Rule } from '@strapvue/data/rules/types.ts'
import type { Awaitable, Size } from '../../foundation/types.ts'
import type { FieldPath } from './model/path.ts'

export type { Rule, RuleContext, TextRule } from '@strapvue/data/rules/types.ts'

/** Messages by path. */
export type FieldErrors<TModel> = { [Path in FieldPath<TModel>]?: string }

/** Checks the whole model. It gives one message about the form, or messages by path. */
export type FormRule<TModel> = (
  model: TModel,
  context: { signal: AbortSignal },
) => Awaitable<string | FieldErrors<TModel> | undefined>

/** When a field first shows its error. From then on it follows each change. */
export type ValidateOn = 'blur' | 'input' | 'submit'

/** What happens to typed text that cannot be read: it gets a message, or gives way to the last good value. */
export type InvalidInput = 'error' | 'revert'

/** One problem of a form. */
export interface FormIssue {
  /** Path of the value, or `''` for the form as a whole. */
  path: string
  /** What is wrong. */
  message: string
  /** Label of the field, if the problem belongs to one. */
  label?: string
  /** The rows that the field is in, such as "Lines, Row 2". */
  place?: string
  /** Moves the focus to the field, if it is on the page. */
  focus?: () => void
}

/** What a form hands down to its fields. */
export interface FieldDefaults {
  /** When an error first shows: on leaving the field (the default), on the first edit, or on submit. */
  validateOn?: ValidateOn
  /** Milliseconds that typed text waits before it reaches the model and the rules. Leaving or submitting ends the wait. */
  debounce?: number
  /** Size. */
  size?: Size
  /** Prevents use. A disabled field's rules are skipped. */
  disabled?: boolean
  /** Prevents changes but not focus or copying. A read-only field's rules are skipped. */
  readonly?: boolean
}

/** The props that every input has. */
export interface FieldProps<T> extends FieldDefaults {
  /** Path in the form's model, such as `customer.email`. With `v-model` it only names the field. */
  name?: string
  /** Text that names the field. */
  label?: string
  /** Help text under the field. */
  hint?: string
  /** Demands a value, and marks the label. */
  required?: boolean
  /** Replaces the message of `required`. */
  requiredMessage?: string
  /** Checks, run in order until one fails. */
  rules?: readonly Rule<T>[]
  /** Skips the field's rules. */
  skipValidate?: boolean
  /** A message from outside. While it is set, it shows and blocks submit. */
  error?: string
  /** The `id` of the control. By default one is generated. */
  id?: string
}

/** The slots that every input has. */
export interface FieldSlots {
  /** Replaces the label's text. */
  label?: () => unknown
  /** Replaces the hint's text. */
  hint?: () => unknown
}

// ArkType's schemas are functions, which Vue's check of the prop must be told.
type CallableSchema<TOutput> = StandardSchemaV1<unknown, TOutput> & ((...args: never[]) => unknown)

/** Settings of a form. */
export interface FormSettings<TModel, TOutput = TModel> extends FieldDefaults {
  /** The reactive object that named fields read and write. Passing another object starts the form afresh. */
  model?: TModel
  /** A Standard Schema for the model, from Zod, Valibot, ArkType or another library. */
  schema?: StandardSchemaV1<unknown, TOutput> | CallableSchema<TOutput>
  /** Checks of the whole model. */
  rules?: readonly FormRule<TModel>[]
  /** Also marks the fields that have passed. */
  showValid?: boolean
}

/** What a form calls. */
export interface FormHandlers<TOutput> {
  /** Gets the schema's output, or the model itself. The form stays busy until a returned promise settles. */
  onValidSubmit?: (values: TOutput) => unknown
  /** Gets the problems that stopped a submit. */
  onInvalidSubmit?: (errors: readonly FormIssue[]) => void
  /** Gets each change that the user makes to a named field. */
  onFieldChanged?: (path: string, value: unknown) => void
}

/** The parts of a router's location that tell whether a form is left. */
export interface RouteAddress {
  path: string
  fullPath: string
  query: Readonly<Record<string, unknown>>
}

/** Tells whether a navigation takes the form away. */
export type LeaveTest = (to: RouteAddress, from: RouteAddress) => boolean

/** Where a form keeps unsaved changes. */
export interface DraftOptions {
  /** Names the draft. It should name the user and the record too, as in `ada:invoice:7`. */
  key: string
  /** Change it when the model changes its shape. A draft of another version is not offered. */
  version?: string | number
  /** By default `localStorage`. */
  storage?: Storage
  /** Further paths that are never stored. `*` stands for any row, as in `cards.*.pin`. */
  exclude?: readonly string[]
}

/** The state and commands of a form. Its properties are reactive. */
export interface Form<TModel = Record<string, unknown>> {
  /** The model being edited. */
  readonly model: TModel
  /** Whether the values differ from those last loaded, reset or submitted. */
  readonly dirty: boolean
  /** Whether the user has left any field. */
  readonly touched: boolean
  /** Whether a submit is being checked or handled. */
  readonly submitting: boolean
  /** Whether a rule or the schema has yet to answer. */
  readonly pending: boolean
  /** How often a submit was tried since the last reset. */
  readonly submitCount: number
  /** The problems on show, in the order of the page. */
  readonly errors: readonly FormIssue[]
  /** Checks every field, or those inside an element, and shows the results. `focus` goes to the first invalid one. */
  validate(options?: { within?: Element; focus?: boolean }): Promise<boolean>
  /** Checks the field at a path, and those below it. */
  validateField(path: FieldPath<TModel>): Promise<boolean>
  /** Does what a submit button does, and tells whether it succeeded. */
  submit(): Promise<boolean>
  /** Returns to the baseline and hides all errors. Given `values`, it loads them as the new baseline. */
  reset(values?: TModel): void
  /** Makes the present values the baseline. */
  markClean(): void
  /** Shows a server's message until that value changes or the form is checked again. `''` means the whole form. */
  setError(path: FieldPath<TModel> | '', message: string | undefined): void
  /** Shows messages given by path, or those in a server's reply, and focuses the first field. What has no field is listed above the form. */
  setErrors(errors: object): void
  /** Whether the value at a path differs from the baseline. */
  isDirty(path: FieldPath<TModel>): boolean
  /** Whether the user has left the field at a path. */
  isTouched(path: FieldPath<TModel>): boolean
}

/** What a control of your own needs in order to act as a field. */
export interface ControlSlotProps<T> {
  /** The value, or `null`. */
  value: T
  /** Records an edit. */
  setValue: (value: T) => void
  /** `id`, `name`, `disabled` and the ARIA attributes, to bind to the control. */
  controlProps: Record<string, unknown>
  /** Whether a message is on show. */
  invalid: boolean
  /** Whether the field or its form is read-only. */
  readonly: boolean
}
