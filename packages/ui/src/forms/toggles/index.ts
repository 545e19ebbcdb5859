import type { Holding, Retyped } from '../form/retyped.ts'
import CheckboxInput from './Checkbox.vue'
import SwitchInput from './Switch.vue'
import type { CheckValue } from './useCheck.ts'

type WithValues<Input> = new <const On extends CheckValue, const Off extends CheckValue = false>(props: {
  trueValue: On
  falseValue?: Off
  [other: string]: unknown
}) => Holding<Input, CheckValue | undefined, On | Off>

/** A box that is ticked or not. With `trueValue`, its model gets that and `falseValue`. */
export const Checkbox = CheckboxInput as Retyped<typeof CheckboxInput, WithValues<typeof CheckboxInput>>
export { default as CheckboxList } from './CheckboxList.vue'
export { default as RadioList } from './RadioList.vue'
/** A setting that is on or off. With `trueValue`, its model gets that and `falseValue`. */
export const Switch = SwitchInput as Retyped<typeof SwitchInput, WithValues<typeof SwitchInput>>
