import type { FieldProps, FieldSlots } from '../form/types.ts'

/** The props of inputs that are typed into. */
export interface TextFieldProps<T> extends FieldProps<T> {
  /** Text shown while the input is empty. */
  placeholder?: string
  /** Shows a button that empties the input. */
  clearable?: boolean
}

/** Text inside an input's frame. */
export interface AffixProps {
  /** Text before the value. */
  prefix?: string
  /** Text after the value, such as a unit. */
  suffix?: string
}

/** The slots of an input that has a prefix and a suffix. */
export interface AffixSlots extends FieldSlots {
  /** Content before the value, such as an icon. */
  prefix?: () => unknown
  /** Content after the value. */
  suffix?: () => unknown
}
