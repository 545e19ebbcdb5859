import { computed } from 'vue'
import { identify, type OptionInput, type OptionKeys, toOption } from '../select/options.ts'

/** The props of a list whose options are all on show. */
export interface ChoiceProps<T> extends OptionKeys {
  /** The choices. */
  options?: readonly OptionInput<T>[]
  /** Puts the choices side by side. */
  inline?: boolean
}

export function useChoices<T>(props: ChoiceProps<T>) {
  return {
    choices: computed(() => props.options?.map((option) => toOption(option, props.labelKey)) ?? []),
    keyOf: (value: unknown) => identify(value, props.valueKey),
  }
}
