import { computed } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import type { RuleContext } from '../form/types.ts'
import { createOptionFinder } from '../select/find-option.ts'
import {
  identify,
  type Option,
  type OptionInput,
  type OptionKeys,
  rawValueOf,
  toOption,
} from '../select/options.ts'
import { chooseAndFollow } from './check-parts.ts'

/** The props of a list whose options are all on show. */
export interface ChoiceProps<T> extends OptionKeys {
  /** The choices. */
  options?: readonly OptionInput<T>[]
  /** Puts the choices side by side. */
  inline?: boolean
}

/** One choice of a `Segmented`. */
export interface SegmentedOption<T = unknown> extends Option<T> {
  /** SVG source of an icon before the label. */
  icon?: string
}

/** `values` gives what the field holds, as a list. */
export function useChoices<T, TValue>(
  field: FieldState<TValue>,
  props: ChoiceProps<T>,
  values: () => readonly T[],
) {
  const choices = computed(() => props.options?.map((option) => toOption(option, props)) ?? [])
  const findOption = computed(() => createOptionFinder(choices.value, props.valueKey))
  const chosen = computed(() => new Set(values().map((value) => findOption.value(value))))
  useFormDataEntries(field, () =>
    values().flatMap((value) => (value === null ? [] : [rawValueOf(value, props.valueKey)])),
  )

  return {
    choices,
    chosen,
    /** A value that no option stands for is not on the screen, so it cannot be the answer that is demanded. */
    showsAnswer: (_: unknown, { empty, t }: RuleContext) =>
      empty || !field.required || [...chosen.value].some(Boolean) ? undefined : t('notOption'),
    optionOf: (value: T) => findOption.value(value),
    keyOf: (value: unknown) => identify(value, props.valueKey),
    choose(value: TValue) {
      chooseAndFollow(
        field,
        value,
        (input, index) => (input.checked = chosen.value.has(choices.value[index])),
      )
    },
  }
}
