import type { FieldPath, FieldValue } from './model/path.ts'
import type { Form, Rule } from './types.ts'

type PropsOf<Input> = Input extends new (...args: never[]) => { $props: infer Props }
  ? Props
  : Input extends (props: infer Props, ...rest: never[]) => unknown
    ? Props
    : never

type SlotsOf<Input> = Input extends new (...args: never[]) => { $slots: infer Slots }
  ? Slots
  : Input extends (props: never, context?: infer Context, ...rest: never[]) => unknown
    ? NonNullable<Context> extends { slots: infer Slots }
      ? Slots
      : object
    : object

type RuleFor<Value> = Rule<Value | null> & {
  readonly suits?: unknown extends Value
    ? string
    : [Extract<Value, string>] extends [never]
      ? 'not text'
      : 'text'
}

/** A model written as `{ email: null }` says nothing of what the field will hold. */
type RuleAt<Value> = unknown extends Value
  ? RuleFor<Value>
  : [Value] extends [null]
    ? Rule<never>
    : RuleFor<Value>

/** A FieldArray's slot gives the path of a row, from which the paths of its fields are made. */
type SlotsAt<Slots, Name extends string, Value> = Slots extends { default?: (row: infer Row) => unknown }
  ? Row extends { name: string; index: number }
    ? Omit<Slots, 'default'> & {
        default?: (
          row: Omit<Row, 'name' | 'item'> & {
            name: `${Name}.${number}`
            item: Value extends readonly (infer Item)[] ? Item : never
          },
        ) => unknown
      }
    : Slots
  : Slots

type Loosened<Props> = {
  [Key in keyof Props]: Key extends 'multiple' ? boolean : Key extends 'newItem' ? () => unknown : Props[Key]
}

/** An input whose `name` must be a path of the model, and whose `rules` must suit the value there. */
export type TypedInput<Input, TModel> = new <Name extends FieldPath<TModel>>(props: {
  name: Name
  [other: string]: unknown
}) => {
  $props: Loosened<Omit<PropsOf<Input>, 'name' | 'rules'>> & {
    name: Name
    rules?: readonly RuleAt<Exclude<FieldValue<TModel, Name>, undefined>>[]
  }
  $slots: SlotsAt<SlotsOf<Input>, Name, NonNullable<FieldValue<TModel, Name>>>
}

/**
 * Gives the same inputs back, typed for a model, so that vue-tsc refuses a misspelt `name` or a rule for another
 * type. The model only lends its type.
 */
export function typedInputs<TModel extends object, Inputs extends Record<string, object>>(
  _model: TModel,
  inputs: Inputs,
): { [Key in keyof Inputs]: TypedInput<Inputs[Key], TModel> } {
  return inputs as never
}

/** A form whose `setErrors` takes only the model's paths. */
export type TypedForm<TModel> = Omit<Form<TModel>, 'setErrors'> & {
  setErrors(errors: { readonly [Path in FieldPath<TModel> | '']?: string | readonly string[] }): void
}

/** Gives the same form back, typed so that vue-tsc refuses a misspelt key in `setErrors`. */
export const typedForm = <TModel>(form: Form<TModel>): TypedForm<TModel> => form
