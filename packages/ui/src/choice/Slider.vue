<!-- A number picked along a scale. -->
<script setup lang="ts" generic="T extends number | null = number">
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { range } from '../form/checks/rules.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { numberFormat } from '../input/intl-cache.ts'
import { followModel } from './check-parts.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    FieldProps<number | null> & {
      /** The number. With `null` the thumb rests at the start. */
      modelValue?: T
      /** Start of the scale. */
      min?: number
      /** End of the scale. */
      max?: number
      /** Distance between two positions. */
      step?: number
      /** Shows the number beside the scale. */
      showValue?: boolean
      /** Writes the number, for the eye and for screen readers. */
      format?: (value: number) => string
    }
  >(),
  { min: 0, max: 100, step: 1, showValue: true },
)

const emit = defineEmits<{
  /** The thumb moved. */
  'update:modelValue': [value: T | number]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<number | null>(props, {
  emit: (event, value) => emit(event, value as T),
  get rules() {
    return [range(props)]
  },
})

useFormDataEntries(field)

function text() {
  const { value } = field
  if (value === null) return '–'
  return (
    props.format?.(value) ?? numberFormat(field.config.locale, { maximumFractionDigits: 20 }).format(value)
  )
}

function onInput({ target }: Event) {
  // A range input has no native read-only state.
  if (!field.readonly) field.choose(Number((target as HTMLInputElement).value))
  followModel(field, (input) => (input.value = String(field.value ?? props.min)))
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
    <component :is="fieldLabel(field)" />
    <div class="sv-slider" :class="`sv-size-${field.size}`">
      <input
        type="range"
        class="form-range"
        :class="field.error && 'is-invalid'"
        :min="min"
        :max="max"
        :step="step"
        :value="field.value ?? min"
        :aria-valuetext="text()"
        :aria-readonly="field.readonly || undefined"
        v-bind="{ ...controlAttrs(field), 'aria-required': undefined }"
        @input="onInput"
        @blur="field.touch"
      />
      <bdi v-if="showValue" class="sv-slider-value" aria-hidden="true">{{ text() }}</bdi>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
