<!-- One or several choices from a tree, which can be searched and fetched branch by branch. -->
<script setup lang="ts" generic="Item extends TreeOption, Multiple extends boolean = false">
import { fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldSlots } from '../form/types.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import type { TextFieldProps } from '../input/types.ts'
import type { SelectValue } from '../select/options.ts'
import { treePopup } from './lazy-popups.ts'
import { treeBox } from './tree-box.ts'
import type { TreeChoiceProps, TreeOption } from './types.ts'
import { type TreeChoice, useTreeChoice } from './useTreeChoice.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  TextFieldProps<SelectValue<Item['value'], Multiple>> &
    TreeChoiceProps<Item> & {
      /** The chosen option's value or `null`; with `multiple`, a list. */
      modelValue?: string | number | (string | number)[] | null
      /** Allows several choices, with a check box for each option. */
      multiple?: Multiple & boolean
      /** Keeps a single choice to options without children. A press on another opens it. */
      leavesOnly?: boolean
      /** Shows a chosen option with those above it. */
      showPath?: boolean
    }
>()

const emit = defineEmits<{
  /** The user changed the choice. */
  'update:modelValue': [value: SelectValue<Item['value'], Multiple>]
  /** `load` failed for an option, or `loadChosen` did. Opening it again retries. */
  error: [error: unknown, option?: Item]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text in the popup. */
    option?: (props: { option: Item }) => unknown
    /** Shown when no option matches. */
    empty?: () => unknown
  }
>()

const t = useInputMessages()
const field = useFieldState(props as FieldState['props'], {
  emit: (event, value) => emit(event, value as SelectValue<Item['value'], Multiple>),
  holds: 'choice',
  get holdsList() {
    return props.multiple
  },
  get blank() {
    return props.multiple ? [] : undefined
  },
})
const choice = useTreeChoice<Item>(field, props, {
  preload: treePopup.preload,
  takesBranches: () => !props.leavesOnly,
  onError: (error, option) => emit('error', error, option),
})
const LazyPopup = treePopup.component
const box = () =>
  treeBox(field, choice, { t, popupRole: 'tree', separator: props.showPath ? ' / ' : undefined })

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)" v-on="choice.popup.listeners">
    <component :is="fieldLabel(field)" />
    <component :is="box()" />
    <LazyPopup
      v-if="choice.popup.isOpen"
      :choice="choice as unknown as TreeChoice<TreeOption>"
      :label="field.label || t('options')"
      :multiple="multiple"
      :loading="loading"
    >
      <template v-if="$slots.option" #option="{ option }"
        ><slot name="option" :option="option as Item"
      /></template>
      <template v-if="$slots.empty" #empty><slot name="empty" /></template>
    </LazyPopup>
    <component :is="fieldNotes(field)" />
  </div>
</template>
