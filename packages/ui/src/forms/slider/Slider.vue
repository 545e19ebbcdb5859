<!-- A number, or a range between two, picked along a scale. -->
<script setup lang="ts" generic="T extends number | [number, number] | null = number">
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { range as withinBounds } from '@strapvue/data/rules/rules.ts'
import type { FieldProps, FieldSlots, Rule } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import { numberFormat } from '../input/intl-cache.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { type Picked, type SliderValue, useThumbs } from './useThumbs.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    FieldProps<Picked<T> | null> & {
      /** The number, or with `range` the two. With `null` the thumb rests at the start. */
      modelValue?: T
      /** Start of the scale. */
      min?: number
      /** End of the scale. */
      max?: number
      /** Distance between two positions. */
      step?: number
      /** Gives it two thumbs, which cannot pass each other. */
      range?: boolean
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
  'update:modelValue': [value: T | Picked<T>]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<SliderValue>(props as FieldProps<SliderValue>, {
  emit: (event, value) => emit(event, value as T),
  get rules() {
    const bounded = withinBounds(props)
    return props.range
      ? [0, 1].map(
          (end): Rule =>
            (value, context) =>
              bounded([value].flat()[end], context),
        )
      : [bounded]
  },
})

useFormDataEntries(field)

const { ends, positions, crossed, isBetweenSteps, listeners, split } = useThumbs(field, props)
const t = useFormMessages()

function text(value: number) {
  if (field.value === null) return '–'
  return (
    props.format?.(value) ?? numberFormat(field.config.locale, { maximumFractionDigits: 20 }).format(value)
  )
}

function thumbAttrs(thumb: number) {
  const { ref, id, ...attrs } = { ...controlAttrs(field), 'aria-required': undefined } as Record<
    string,
    unknown
  >
  const own = thumb ? attrs : { ...attrs, ref, id }
  if (!props.range) return own
  const label = props.label ?? attrs['aria-label'] ?? ''
  return { ...own, 'aria-label': t(thumb ? 'rangeEnd' : 'rangeStart', { label: String(label) }).trim() }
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
      <div
        :class="['sv-slider-track', range && 'sv-slider-two', crossed && 'sv-slider-crossed']"
        :style="range ? { '--sv-slider-split': split } : undefined"
      >
        <input
          v-for="(position, thumb) in positions"
          :key="thumb"
          type="range"
          class="form-range"
          :class="field.error && 'is-invalid'"
          :min="min"
          :max="max"
          :step="isBetweenSteps(thumb) ? 'any' : step"
          :value="position"
          :aria-valuetext="text(position)"
          :aria-readonly="field.readonly || undefined"
          v-bind="thumbAttrs(thumb)"
          v-on="listeners(thumb)"
        />
      </div>
      <bdi v-if="showValue" class="sv-slider-value" aria-hidden="true">{{
        field.value === null ? '–' : ends.map(text).join(' – ')
      }}</bdi>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
