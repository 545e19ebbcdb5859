import { computed } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { createOptionFinder } from './find-option.ts'
import { identify, type Option, type OptionKeys, rawValueOf } from './options.ts'

interface SelectionProps extends OptionKeys {
  multiple?: boolean
}

type Chosen<T> = Option<T> & { unlisted?: true }

/** The options that the model's values stand for. A label, once seen, outlives the list that brought it. */
export function useSelection<T>(
  field: FieldState<unknown>,
  props: SelectionProps,
  known: () => readonly Option<T>[],
) {
  const keyOf = (value: unknown) => identify(value, props.valueKey)
  const remembered = new Map<unknown, Option<T>>()
  const findOption = computed(() => createOptionFinder(known(), props.valueKey))

  function values(): T[] {
    const { stored } = field
    if (props.multiple) return stored == null ? [] : ([stored].flat() as T[])
    return stored === undefined ? [] : [stored as T]
  }

  function optionOf(value: T): Chosen<T> | undefined {
    const found = findOption.value(value)
    if (found) remembered.set(keyOf(value), found)
    if (remembered.has(keyOf(value))) return remembered.get(keyOf(value))
    if (value === null || value === '') return undefined
    const label =
      typeof value === 'object' ? (value as Record<string, unknown>)[props.labelKey ?? 'label'] : value
    return { value, label: String(label ?? keyOf(value)), unlisted: true }
  }

  const selected = computed(() => values().flatMap((value) => optionOf(value) ?? []))
  const selectedKeys = computed(() => new Set(selected.value.map(({ value }) => keyOf(value))))
  const has = (option: Option<T>) => selectedKeys.value.has(keyOf(option.value))

  /** Ids take the type of their options, so that a list never holds both `"1"` and 2. */
  const valuesWhere = (keeps: (option: Chosen<T> | undefined) => boolean) =>
    values().flatMap((value) => {
      const option = optionOf(value)
      return keeps(option) ? [option && typeof value !== 'object' ? option.value : value] : []
    })

  useFormDataEntries(field, () =>
    (props.multiple ? values() : [field.value]).map((value) => rawValueOf(value, props.valueKey)),
  )

  return {
    selected,
    has,
    /** The option that a value stands for, among those at hand. */
    find: (value: unknown) => findOption.value(value),
    remove(option: Option<T>) {
      if (!option.disabled)
        field.choose(valuesWhere((other) => !other || keyOf(other.value) !== keyOf(option.value)))
    },
    clear: () => field.choose(props.multiple ? valuesWhere((option) => !!option?.disabled) : null),
    add(option: Option<T>) {
      remembered.set(keyOf(option.value), option)
      if (has(option)) field.draft?.discard()
      else field.choose(props.multiple ? [...valuesWhere(() => true), option.value] : option.value)
    },
  }
}
