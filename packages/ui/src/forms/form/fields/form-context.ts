// What a form and its fields know of each other. Apart from the form itself, so that an input used alone does not ship it.
import type { InjectionKey, Ref } from 'vue'
import type { ModelChecks } from '../checks/model-checks.ts'
import type { ServerErrorStore } from '../checks/server-errors.ts'
import type { Form, FormIssue, FormSettings } from '../types.ts'
import type { FormTranslate } from '../useFormMessages.ts'
import type { Draft, InputOptions } from './types.ts'

/** A field, as its form sees it. */
export interface FormMember extends Pick<InputOptions<unknown>, 'blank' | 'holds'> {
  readonly id: string
  readonly name: string | undefined
  readonly label: string
  readonly element: HTMLElement | undefined
  readonly value: unknown
  readonly stored: unknown
  readonly error: string | undefined
  readonly errors: readonly string[]
  readonly pending: boolean
  readonly touched: boolean
  readonly dirty: boolean
  readonly locked: boolean
  readonly edits: boolean
  readonly isInModel: boolean
  readonly keepsRow: boolean
  readonly draft?: Draft
  announces: boolean
  isWorking?(): boolean
  beforeSubmit?(): void
  setValue(value: unknown): void
  putBack(recorded: unknown): void
  focus(): void
  reveal(): void
  settle(): Promise<void> | undefined
  markClean(): void
  reset(restoreValue: boolean): void
  stop(): void
}

/** A form, as what is inside it sees it. */
export interface FormContext extends Omit<Form, 'model'> {
  readonly model: object | undefined
  readonly baseline: object
  readonly settings: FormSettings<object, unknown>
  readonly t: FormTranslate
  readonly fields: readonly FormMember[]
  readonly serverErrors: ServerErrorStore<FormMember>
  readonly modelChecks: ModelChecks<FormMember>
  /** The dialog or drawer that asks before the whole form is thrown away. */
  readonly guardedBy?: object
  readonly wasChecked: boolean
  /** Problems that no field on the screen shows. */
  readonly unplaced: readonly FormIssue[]
  /** The topmost open dialog that holds fields of this form. */
  readonly modal: Element | null | undefined
  /** How many error summaries are mounted. */
  readonly summaries: Ref<number>
  /** Goes up when the list of unplaced problems should come into view. */
  readonly alarms: Ref<number>
  add(field: FormMember): void
  remove(field: FormMember): void
  fieldAt(path: string): FormMember | undefined
  /** Whether there is a field at or below a path. */
  knows(path: string): boolean
  /** Whether a field could be edited when the check that is under way began. Reactive. */
  holds(field: FormMember): boolean
  beforeEdit(field: FormMember, isEager: boolean): void
  noteEdit(field: FormMember, value: unknown): void
  /** Records that typed text gave way to the old value. With `stopsSubmit`, the caller has kept a submit from starting. */
  noteRevert(field: FormMember, stopsSubmit?: boolean): void
  /** Ends typing in these fields, and tells whether anything that was typed is not in a value. */
  hasLooseWork(fields: readonly FormMember[]): boolean
  validateFields(includes: (field: FormMember) => boolean): Promise<boolean>
  applyDefault(path: string, value: unknown): void
}

export const formKey: InjectionKey<FormContext | undefined> = Symbol('form')

/** What a FieldArray hands down to the inputs in its rows. */
export interface RowScope {
  readonly form?: FormContext
  readonly name?: string
  readonly disabled: boolean
  readonly readonly: boolean
}

export const rowScopeKey: InjectionKey<RowScope | undefined> = Symbol('rows')

/** A named field is the form's. One without a name may be a search box that merely stands inside it. */
export const isFormsOwn = (form: FormContext, field: FormMember): boolean => !!field.name || !form.model

/** Whether a change to it is worth a question before it is lost, which that of a nameless search box is not. */
export const holdsWork = (field: FormMember): boolean =>
  !!field.name || !field.element?.matches('[type=search]')
