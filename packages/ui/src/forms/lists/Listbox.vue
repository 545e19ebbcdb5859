<!-- One or several choices from a list that stays on show. -->
<script setup lang="ts" generic="T, Multiple extends boolean = false">
import { useTemplateRef } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { type Option, type OptionInput, type SelectValue, toOption } from '../select/options.ts'
import type { ListProps } from './list-props.ts'
import ListPanel from './ListPanel.vue'
import { shiftEntries } from './shift-entries.ts'
import { useListValue } from './useListValue.ts'

defineOptions({ inheritAttrs: false })
treatNullAsAbsent()

const props = defineProps<
  FieldProps<SelectValue<T, Multiple>> &
    ListProps<T> & {
      /** The chosen value or `null`; with `multiple`, a list in the order of the options. */
      modelValue?: T | T[] | null
      /** Allows several choices. */
      multiple?: Multiple & boolean
      /** With `multiple`, adds a box that selects all that the search shows. */
      selectAll?: boolean
      /** Lets a second press take a single choice away. */
      clearable?: boolean
      /** Lets the user move options up and down. It needs `v-model:options`. */
      reorderable?: boolean
    }
>()

const emit = defineEmits<{
  /** The user changed the choice. */
  'update:modelValue': [value: SelectValue<T, Multiple>]
  /** The user moved options. It carries the same entries in their new order. */
  'update:options': [options: OptionInput<T>[]]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text. */
    option?: (props: { option: Option<T>; selected: boolean }) => unknown
    /** Shown when no option matches. */
    empty?: () => unknown
  }
>()

const field: FieldState = useFieldState(props as FieldState['props'], {
  emit: (event, value) => emit(event, value as SelectValue<T, Multiple>),
  holds: 'choice',
  get blank() {
    return props.multiple ? [] : undefined
  },
  rules: [
    (_, { empty, t }) => (empty || !field.required || options.value.some(has) ? undefined : t('notOption')),
  ],
})
const { options, chosen, keyOf, has, store } = useListValue<T>(field, props, () => !!props.multiple)
const panel = useTemplateRef('panel')
field.onReset = () => panel.value?.clearSearch()

/** Values that no option stands for are kept, at the end. */
function storeInOrder(order: readonly Option[], isOn: (option: Option) => boolean) {
  const listed = new Set(order.map(keyOf))
  store([...order.filter(isOn), ...chosen.value.filter((option) => !listed.has(keyOf(option)))])
}

function select(changed: Option[], on: boolean) {
  const keys = new Set(changed.map(keyOf))
  if (props.multiple) storeInOrder(options.value, (option) => (keys.has(keyOf(option)) ? on : has(option)))
  else if (on || props.clearable) field.choose(on ? changed[0]!.value : null)
}

function shift(isPicked: (option: Option) => boolean, direction: number) {
  const order = shiftEntries(options.value, isPicked, direction, (one, other) => one.group === other.group)
  const given = new Map(props.options?.map((input) => [keyOf(toOption(input, props)), input]))
  emit(
    'update:options',
    order.map((option) => given.get(keyOf(option))!),
  )
  if (props.multiple && order.filter(has).some((option, at) => option !== chosen.value[at]))
    storeInOrder(order, has)
}

function listAttrs() {
  const { id: _id, ...attrs } = groupAttrs(field)
  return attrs
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="fieldLabel(field, 'group')" />
    <ListPanel
      :id="field.id"
      ref="panel"
      :class="[stateClass(field), `sv-size-${field.size}`]"
      :list-id="`${field.id}-list`"
      :list-attrs="listAttrs()"
      :label="field.label || field.t('options')"
      :options="options"
      :is-selected="has"
      :key-of="keyOf"
      :multiple="multiple"
      :select-all="multiple && selectAll"
      :searchable="searchable"
      :reorderable="reorderable"
      :loading="loading"
      :height="height"
      :readonly="field.readonly"
      :disabled="field.disabled"
      @focusout="field.touchOnLeaving"
      @select="select"
      @enter="select([$event], !has($event))"
      @shift="shift"
    >
      <template v-if="$slots.option" #option="{ option, selected }">
        <slot name="option" :option="option as Option<T>" :selected="selected" />
      </template>
      <template v-if="$slots.empty" #empty><slot name="empty" /></template>
    </ListPanel>
    <component :is="fieldNotes(field)" />
  </div>
</template>
