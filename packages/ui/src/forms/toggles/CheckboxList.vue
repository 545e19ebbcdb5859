<!-- Any number of choices from a short list. -->
<script setup lang="ts" generic="T">
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { Option } from '../select/options.ts'
import { refuseWhenReadonly } from './check-parts.ts'
import { type ChoiceProps, useChoices } from './useChoices.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<T[] | null> &
    ChoiceProps<T> & {
      /** The ticked values, in the order of the options. */
      modelValue?: T[] | null
    }
>()

const emit = defineEmits<{
  /** A box was ticked or unticked. */
  'update:modelValue': [value: T[]]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text. */
    option?: (props: { option: Option<T> }) => unknown
  }
>()

const field = useFieldState<T[] | null>(props, {
  holdsList: true,
  holds: 'choice',
  blank: [],
  rules: [(value, context): string | undefined => showsAnswer(value, context)],
  emit: (event, value) => emit(event, value ?? []),
})
const { choices, chosen, optionOf, keyOf, choose, showsAnswer } = useChoices(
  field,
  props,
  () => field.value ?? [],
)
const onClick = refuseWhenReadonly(field)

/** Values that no option stands for are kept, at the end. Ids take the type of their options. */
function toggle(toggled: Option<T>) {
  const values = field.value ?? []
  const held = new Map(values.map((value) => [optionOf(value), value]))
  const listed = choices.value
    .filter((option) => held.has(option) !== (option === toggled))
    .map((option) => (typeof held.get(option) === 'object' ? held.get(option)! : option.value))
  choose([...listed, ...values.filter((value) => !optionOf(value))])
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
    <div
      role="group"
      class="sv-choices"
      :class="[`sv-size-${field.size}`, inline && 'sv-choices-inline']"
      v-bind="groupAttrs(field)"
      :aria-required="undefined"
      @focusout="field.touchOnLeaving"
    >
      <label v-for="(option, index) in choices" :key="index" class="sv-check">
        <input
          type="checkbox"
          class="form-check-input"
          :class="stateClass(field)"
          :name="field.name"
          :value="keyOf(option.value)"
          :checked="chosen.has(option)"
          :disabled="field.disabled || option.disabled"
          :aria-invalid="!!field.error || undefined"
          :aria-readonly="field.readonly || undefined"
          @click="onClick"
          @change="toggle(option)"
        />
        <span class="sv-check-label"><slot name="option" :option="option">{{ option.label }}</slot></span>
      </label>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
