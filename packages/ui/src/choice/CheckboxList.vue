<!-- Any number of choices from a short list. -->
<script setup lang="ts" generic="T">
import { computed } from 'vue'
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
  emit: (event, value) => emit(event, value ?? []),
})
const { choices, keyOf } = useChoices(props)
const ticked = computed(() => new Set(field.value?.map(keyOf)))
const onClick = refuseWhenReadonly(field)

/** Values that no option stands for are kept, at the end. */
function toggle(value: T) {
  const others = (field.value ?? []).filter((other) => keyOf(other) !== keyOf(value))
  const positions = new Map(choices.value.map((choice, index) => [keyOf(choice.value), index]))
  const position = (entry: T) => positions.get(keyOf(entry)) ?? positions.size
  const values = ticked.value.has(keyOf(value)) ? others : [...others, value]
  field.choose(values.sort((a, b) => position(a) - position(b)))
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
          :checked="ticked.has(keyOf(option.value))"
          :disabled="field.disabled || option.disabled"
          :aria-invalid="!!field.error || undefined"
          :aria-readonly="field.readonly || undefined"
          @click="onClick"
          @change="toggle(option.value)"
        />
        <span class="sv-check-label"><slot name="option" :option="option">{{ option.label }}</slot></span>
      </label>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
