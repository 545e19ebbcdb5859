import type { MemberReference, Reference } from '@strapvue/data/source.ts'
import type { FieldType } from '@strapvue/query/field-type.ts'
import type { Component } from 'vue'
import type { FieldPath } from '../form/model/path.ts'
import type { Rule } from '../form/types.ts'
import type { TextMask } from '../input/mask/types.ts'
import type { Lookup, LookupService } from './lookup.ts'

/** An input that an item can ask for by name. */
export type EditorName =
  | 'calendar'
  | 'cascader'
  | 'color'
  | 'listbox'
  | 'otp'
  | 'rating'
  | 'segmented'
  | 'toggle-button'
  | 'transfer'
  | 'tree-select'

/** Describes one field of a model once, for its editor, its rules and its table column. */
export interface EditorItem<TModel = Record<string, unknown>> {
  /** Path in the model, such as `address.city`. */
  field: FieldPath<TModel>
  /** What the field holds, which picks the editor and the format. By default it follows from the value. */
  type?: FieldType
  /** Label. By default it is made from the field's name. */
  label?: string
  /** Help text under the editor. */
  hint?: string
  /** Text shown while the editor is empty. */
  placeholder?: string
  /** Demands a value. */
  required?: boolean
  /** Replaces the message of `required`. */
  requiredMessage?: string
  /** Further checks. */
  rules?: readonly Rule<never>[]
  /** Skips the field's rules. */
  skipValidate?: boolean
  /** Shows the value as text instead of an editor. */
  readonly?: boolean | ((model: TModel) => boolean)
  /** Leaves the field out of the form. */
  ignore?: boolean
  /** Whether the editor shows. A hidden field's rules are not checked. */
  visible?: boolean | ((model: TModel) => boolean)
  /** Written to the model when the editor appears and the field is `undefined`. */
  defaultValue?: unknown
  /** Lowest number, or earliest ISO date or time. */
  min?: number | string
  /** Highest number, or latest ISO date or time. */
  max?: number | string
  /** What an arrow key adds to a number. */
  step?: number
  /** ISO 4217 code that makes a number an amount of money. */
  currency?: string
  /** Shows the number 0.25 as 25%. */
  percent?: boolean
  /** How many decimals a number is shown with, and rounded to when it is typed. */
  precision?: number
  /** Keeps a number in the model as decimal text, with every digit. */
  exact?: boolean
  /** How the value is written where it is only shown: options for `Intl`, or a function. */
  format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: never, model: TModel) => string)
  /** Makes text a `Textarea` of this many lines, at full width. */
  rows?: number
  /** Width in twelfths of the form. */
  cols?: number
  /** Position in its group: positive numbers first, then items without one, then negative numbers. */
  order?: number
  /** Title of the group that it belongs to. */
  group?: string
  /** Position of that group, counted like `order`. */
  groupOrder?: number
  /** The choices: a list, or a function of the model that runs again when a value that it read changes. */
  lookup?: Lookup<TModel>
  /** Takes the choices from the lookup service, under this key. */
  lookupKey?: string
  /** Passed to the lookup service with the key. */
  lookupData?: unknown
  /** Answers `lookupKey` instead of the provided service. */
  lookupService?: LookupService
  /** Makes it hold the key of a record of another source or, in a `list`, several. It is shown by that record's label. */
  reference?: Reference<TModel>
  /** The references inside its rows or its object, by their path there. A source checks them, and a conflict shows their labels. */
  memberReferences?: Readonly<Record<string, MemberReference<TModel>>>
  /** Lets the user type to search the choices. */
  searchable?: boolean
  /** Asks for another input than `type` would pick. Its code is fetched when it is first drawn. */
  editor?: EditorName
  /** The mask of its `InputText`. */
  mask?: TextMask
  /** A component to edit with. It gets `v-model`, and the model if it declares the prop `modelProp`. */
  component?: Component
  /** Further props for the editor, whether chosen by `type` or given as `component`. */
  componentProps?: Record<string, unknown>
  /** Name of the prop through which `component` gets the model. By default `model`. */
  modelProp?: string
}
