<!-- A score in stars, whole or in halves. -->
<script setup lang="ts">
import starIcon from 'bootstrap-icons/icons/star-fill.svg?raw'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import type { Color } from '../../foundation/types.ts'
import { fieldLabel, fieldNotes, groupAttrs, rootAttrs } from '../form/fields/field-parts.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { drawIcon } from '../input/box-parts.ts'
import { useRating } from './useRating.ts'

defineOptions({ inheritAttrs: false })
treatNullAsAbsent()

const props = withDefaults(
  defineProps<
    FieldProps<number | null> & {
      /** The score, or `null`. Any fraction is drawn, such as an average. */
      modelValue?: number | null
      /** The number of stars, up to 100. */
      max?: number
      /** Allows half stars. */
      half?: boolean
      /** Lets a second click, or Delete, take the score away. */
      clearable?: boolean
      /** A word for each whole score, from 1 up, shown beside the stars. */
      texts?: readonly string[]
      /** SVG source of a filled shape, in place of the star. */
      icon?: string
      /** Theme colour of the filled stars. */
      color?: Color
    }
  >(),
  { max: 5, color: 'warning' },
)

const emit = defineEmits<{
  /** The score changed. */
  'update:modelValue': [value: number | null]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<number | null>(props, {
  emit,
  isEmpty: (value) => !value || Number(value) === 0,
  rules: [(value): string | undefined => rating.check(value)],
})
const rating = useRating(field, props)
const { steps, chosen, pointedAt, shown } = rating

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
      class="sv-rating"
      :class="[`sv-size-${field.size}`, `sv-color-${color}`, half && 'sv-rating-halves']"
      :aria-readonly="field.readonly || undefined"
      v-bind="groupAttrs(field)"
      @focusout="field.touchOnLeaving"
      @keydown="rating.onKeydown"
      @pointerleave="pointedAt = undefined"
    >
      <label
        v-for="(step, index) in steps"
        :key="step.value"
        class="sv-rating-step"
        @pointerenter="rating.point($event, step.value)"
      >
        <input
          type="radio"
          :name="field.id"
          :value="step.value"
          :checked="chosen.has(step)"
          :disabled="field.disabled"
          :aria-label="step.label"
          :aria-describedby="rating.between() && `${field.id}-score`"
          @click="rating.onClick($event, step)"
          @change="rating.choose(step.value)"
        />
        <span v-if="!half || index % 2 === 0" class="sv-rating-star">
          <component :is="drawIcon(icon ?? starIcon)" />
          <span class="sv-rating-fill" :style="{ inlineSize: rating.fillOf(Math.ceil(step.value)) }">
            <component :is="drawIcon(icon ?? starIcon)" />
          </span>
        </span>
      </label>
      <span v-if="texts" class="sv-rating-text" aria-hidden="true">{{ texts[Math.ceil(shown) - 1] }}</span>
      <span v-if="rating.between()" :id="`${field.id}-score`" class="visually-hidden">
        {{ rating.between() }}
      </span>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
