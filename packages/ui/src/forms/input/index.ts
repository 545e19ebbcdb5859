import type { Holding, Retyped } from '../form/retyped.ts'
import NumberInput from './InputNumber.vue'

type WithExact = new (props: {
  exact: true
  [other: string]: unknown
}) => Holding<typeof NumberInput, string | number | null, string | null>

export { default as Display } from './Display.vue'
/** A number, read and written as the locale does. With `exact`, its model gets text. */
export const InputNumber = NumberInput as Retyped<typeof NumberInput, WithExact>
export { default as InputText } from './InputText.vue'
export { default as Textarea } from './Textarea.vue'
export type { TextMask, TextMaskOptions } from './mask/types.ts'
