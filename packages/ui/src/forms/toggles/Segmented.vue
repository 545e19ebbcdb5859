<!-- One of a few views or modes, as a row of segments. -->
<script setup lang="ts" generic="T">
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { drawIcon } from '../input/box-parts.ts'
import type { Option, OptionInput, OptionKeys } from '../select/options.ts'
import { refuseWhenReadonly } from './check-parts.ts'
import { type SegmentedOption, useChoices } from './useChoices.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<T | null> &
    OptionKeys & {
      /** The chosen value. */
      modelValue?: T | null
      /** The choices. */
      options?: readonly (SegmentedOption<T> | OptionInput<T>)[]
      /** Fills the width, in equal segments. */
      block?: boolean
      /** Stacks the segments. */
      vertical?: boolean
      /** Shows only the icon of an option that has one. Its label becomes its tooltip. */
      iconOnly?: boolean
    }
>()

const emit = defineEmits<{
  /** Another segment was chosen. */
  'update:modelValue': [value: T | null]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces a segment's text. */
    option?: (props: { option: SegmentedOption<T>; selected: boolean }) => unknown
  }
>()

const field = useFieldState<T | null>(props, {
  emit,
  holds: 'choice',
  rules: [(value, context): string | undefined => segments.showsAnswer(value, context)],
})
const segments = useChoices<T, T | null>(field, props, () =>
  field.stored === undefined ? [] : [field.stored as T],
)
const { choices, chosen } = segments
const onClick = refuseWhenReadonly(field)
const iconOf = (option: Option<T>) => (option as SegmentedOption<T>).icon
const nameOfIcon = (option: Option<T>) => (props.iconOnly && iconOf(option) ? option.label : undefined)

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
    <div
      role="radiogroup"
      class="sv-segments sv-segmented"
      :class="[`sv-size-${field.size}`, block && 'sv-segmented-block', vertical && 'sv-segmented-vertical']"
      :aria-readonly="field.readonly || undefined"
      v-bind="groupAttrs(field)"
      @focusout="field.touchOnLeaving"
    >
      <label v-for="(option, index) in choices" :key="index" class="sv-segment" :title="nameOfIcon(option)">
        <input
          type="radio"
          :class="stateClass(field)"
          :name="field.id"
          :value="segments.keyOf(option.value)"
          :checked="chosen.has(option)"
          :disabled="field.disabled || option.disabled"
          :aria-label="nameOfIcon(option)"
          @click="onClick"
          @change="segments.choose(option.value)"
        />
        <component :is="drawIcon(iconOf(option)!)" v-if="iconOf(option)" />
        <span v-if="!nameOfIcon(option)" class="sv-segmented-text">
          <slot name="option" :option="option" :selected="chosen.has(option)">{{ option.label }}</slot>
        </span>
      </label>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
