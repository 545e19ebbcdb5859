import { computed } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { createOptionFinder } from '../select/find-option.ts'
import { identify, type Option, type OptionSourceProps } from '../select/options.ts'
import { useOptionSource } from '../select/useOptionSource.ts'
import { useSelection } from '../select/useSelection.ts'

/** The options of a list that is on show, and those of them that its model holds. */
export function useListValue<T>(
  field: FieldState<unknown>,
  props: Pick<OptionSourceProps<T>, 'options' | 'valueKey' | 'labelKey' | 'optionValue'>,
  isMultiple: () => boolean,
) {
  const { matches: options } = useOptionSource<T>(props, () => '')
  const selection = useSelection<T>(
    field,
    {
      get multiple() {
        return isMultiple()
      },
      get valueKey() {
        return props.valueKey
      },
      get labelKey() {
        return props.labelKey
      },
    },
    () => options.value,
  )
  const keyOf = ({ value }: Option) => identify(value, props.valueKey)
  /** In the model's order, each once, with the values that no option stands for. */
  const chosen = computed(() => [
    ...new Map(selection.selected.value.map((option) => [keyOf(option), option])).values(),
  ])

  /** An object that the model has already stays the model's own copy. */
  function store(next: readonly Option[]) {
    const find = createOptionFinder(chosen.value, props.valueKey)
    const objects = [field.value].flat().filter((value) => value && typeof value === 'object')
    const held = new Map(objects.map((value) => [keyOf(find(value) ?? { value, label: '' }), value]))
    field.choose(next.map((option) => held.get(keyOf(option)) ?? option.value))
  }

  return { options, chosen, keyOf, store, has: (option: Option) => selection.has(option as Option<T>) }
}
