<!-- One choice from a short list. -->
<script setup lang="ts" generic="T">
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { Option } from '../select/options.ts'
import { refuseWhenReadonly } from './check-parts.ts'
import { type ChoiceProps, useChoices } from './useChoices.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<T | null> &
    ChoiceProps<T> & {
      /** The chosen value. */
      modelValue?: T | null
      /** Draws the choices as a row of joined buttons. */
      buttons?: boolean
    }
>()

const emit = defineEmits<{
  /** Another option was chosen. */
  'update:modelValue': [value: T | null]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text. */
    option?: (props: { option: Option<T> }) => unknown
  }
>()

const field = useFieldState<T | null>(props, {
  emit,
  holds: 'choice',
  rules: [(value, context): string | undefined => showsAnswer(value, context)],
})
const { choices, chosen, keyOf, choose, showsAnswer } = useChoices(field, props, () =>
  field.stored === undefined ? [] : [field.stored as T],
)
const onClick = refuseWhenReadonly(field)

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
      :class="[
        buttons ? 'sv-segments' : 'sv-choices',
        `sv-size-${field.size}`,
        inline && 'sv-choices-inline',
      ]"
      :aria-readonly="field.readonly || undefined"
      v-bind="groupAttrs(field)"
      @focusout="field.touchOnLeaving"
    >
      <label v-for="(option, index) in choices" :key="index" :class="buttons ? 'sv-segment' : 'sv-check'">
        <input
          type="radio"
          :class="[!buttons && 'form-check-input', stateClass(field)]"
          :name="field.id"
          :value="keyOf(option.value)"
          :checked="chosen.has(option)"
          :disabled="field.disabled || option.disabled"
          @click="onClick"
          @change="choose(option.value)"
        />
        <span class="sv-check-label"><slot name="option" :option="option">{{ option.label }}</slot></span>
      </label>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
