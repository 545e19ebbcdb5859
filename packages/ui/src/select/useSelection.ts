import { computed } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { identify, type Option, type OptionKeys } from './options.ts'

interface SelectionProps extends OptionKeys {
  multiple?: boolean
}

/** The options that the model's values stand for. A label, once seen, outlives the list that brought it. */
export function useSelection<T>(
  field: FieldState<unknown>,
  props: SelectionProps,
  known: () => readonly Option<T>[],
) {
  const keyOf = (value: unknown) => identify(value, props.valueKey)
  const remembered = new Map<unknown, Option<T>>()

  function values(): T[] {
    const { stored } = field
    if (props.multiple) return stored == null ? [] : ([stored].flat() as T[])
    return stored === undefined ? [] : [stored as T]
  }

  function standIn(value: T): (Option<T> & { unlisted: true }) | [] {
    if (value === null || value === '') return []
    const label =
      typeof value === 'object' ? (value as Record<string, unknown>)[props.labelKey ?? 'label'] : value
    return { value, label: String(label ?? keyOf(value)), unlisted: true }
  }

  const selected = computed<(Option<T> & { unlisted?: true })[]>(() => {
    const chosen = values()
    if (!chosen.length) return []
    const keys = new Set(chosen.map(keyOf))
    for (const option of known())
      if (keys.has(keyOf(option.value))) remembered.set(keyOf(option.value), option)
    return chosen.flatMap((value) => remembered.get(keyOf(value)) ?? standIn(value))
  })
  const selectedKeys = computed(() => new Set(selected.value.map(({ value }) => keyOf(value))))
  const has = (option: Option<T>) => selectedKeys.value.has(keyOf(option.value))
  const remove = (option: Option<T>) =>
    field.choose(values().filter((value) => keyOf(value) !== keyOf(option.value)))

  return {
    selected,
    has,
    remove,
    clear: () => field.choose(props.multiple ? [] : null),
    add(option: Option<T>) {
      remembered.set(keyOf(option.value), option)
      if (has(option)) field.draft?.discard()
      else field.choose(props.multiple ? [...values(), option.value] : option.value)
    },
  }
}
