import type { Holding, Retyped } from '../form/retyped.ts'
import CheckboxInput from './Checkbox.vue'
import SwitchInput from './Switch.vue'
import ToggleInput from './ToggleButton.vue'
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
export { default as Rating } from './Rating.vue'
export { default as Segmented } from './Segmented.vue'
export type { SegmentedOption } from './useChoices.ts'
/** A button that stays pressed. With `trueValue`, its model gets that and `falseValue`. */
export const ToggleButton = ToggleInput as Retyped<typeof ToggleInput, WithValues<typeof ToggleInput>>
