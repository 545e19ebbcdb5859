import type { Rule } from './types.ts'

type Instance<Input> = Input extends new (...args: never[]) => infer Made ? Made : never
type Props<Input> = Instance<Input> extends { $props: infer Given } ? Given : never

/** An input's instance where its model holds another type. */
export type Holding<Input, Value, Emitted = Value> = Omit<Instance<Input>, '$props' | '$emit'> & {
  $props: Omit<Props<Input>, 'modelValue' | 'onUpdate:modelValue' | 'rules'> & {
    modelValue?: Value
    rules?: readonly Rule<Value>[]
    'onUpdate:modelValue'?: (value: Emitted) => unknown
  }
}

/**
 * A component whose model's type depends on a prop. A generic SFC could say the same, but it is a function, for which
 * `InstanceType<typeof Input>` does not compile.
 */
export type Retyped<Input, Variant> = Omit<Input, never> & Variant & (new (props?: object) => Instance<Input>)
