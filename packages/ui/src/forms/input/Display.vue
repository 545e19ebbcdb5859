<!-- Shows a value as text, in line with the inputs around it. -->
<script setup lang="ts">
import type { FieldType } from '@strapvue/query/field-type.ts'
import { computed } from 'vue'
import { createFormatter } from '../editor/format-value.ts'
import { fieldLabel, fieldNotes, rootAttrs, controlAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { type OptionInput, toOption } from '../select/options.ts'
import type { Size } from '../../foundation/types.ts'
import { useServerZone } from '../../foundation/vue/server-zone.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<{
    /** The value. */
    modelValue?: unknown
    /** Path in the form's model. */
    name?: string
    /** Text that names the value. */
    label?: string
    /** Help text under the value. */
    hint?: string
    /** How to write the value. By default it follows from the value. */
    type?: FieldType
    /** Labels that stand for values. */
    options?: readonly OptionInput[]
    /** ISO 4217 code that makes a number an amount of money. */
    currency?: string
    /** Shows 0.25 as 25%. */
    percent?: boolean
    /** How many decimals a number is shown with. */
    precision?: number
    /** IANA zone in which instants are shown. By default the configured one, or else the browser's. */
    timeZone?: string
    /** Options for `Intl`, or a function that writes the value. */
    format?: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: never, model: never) => string)
    /** Shown for an empty value. */
    placeholder?: string
    /** Size. */
    size?: Size
    /** The `id` of the text. By default one is generated. */
    id?: string
  }>(),
  { placeholder: '–' },
)

defineSlots<
  FieldSlots & {
    /** Replaces the text. */
    default?: (props: { value: unknown; text: string }) => unknown
  }
>()

const field = useFieldState<unknown>(props)
field.edits = false
const server = useServerZone()
const write = computed(() => {
  const options = props.options?.map((option) => toOption(option))
  return createFormatter(props, {
    locale: field.config.locale,
    timeZone: props.timeZone ?? field.config.timeZone ?? server.zone(),
    yes: field.t('yes'),
    no: field.t('no'),
    options,
  })
})
const text = computed(() => write.value(field.value, field.form?.model as never))
</script>

<template>
  <div v-bind="{ ...rootAttrs(field), ...server.attrs }">
    <component :is="fieldLabel(field)" />
    <output
      class="sv-display"
      :class="[`sv-size-${field.size}`, !text && 'sv-display-empty']"
      aria-live="off"
      tabindex="-1"
      v-bind="controlAttrs(field)"
      :disabled="undefined"
    >
      <slot :value="field.value" :text="text"><bdi>{{ text || placeholder }}</bdi></slot>
    </output>
    <component :is="fieldNotes(field)" />
  </div>
</template>
