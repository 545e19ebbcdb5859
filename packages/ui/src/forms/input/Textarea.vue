<!-- Several lines of text. -->
<script setup lang="ts">
import { inject, ssrContextKey } from 'vue'
import { controlAttrs, controlClass, fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import { maxLength as lengthRule } from '@strapvue/data/rules/rules.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { useKeptScroll } from '../../foundation/vue/kept-scroll.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { plainText, TextEntry } from './text-entry.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    FieldProps<string | null> & {
      /** The text, or `null` when empty. */
      modelValue?: string | null
      /** Text shown while the input is empty. */
      placeholder?: string
      /** Height in lines. */
      rows?: number
      /** Grows with its text, in browsers that have `field-sizing`. */
      autoResize?: boolean
      /** Shows a count, and a message beyond this many characters. Pasted text is never cut off. */
      maxLength?: number
    }
  >(),
  { rows: 3 },
)

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: string | null]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<string | null>(props, {
  emit,
  blank: '',
  get rules() {
    return props.maxLength ? [lengthRule(props.maxLength)] : []
  },
})
const entry = new TextEntry(field, plainText)
const keepScroll = useKeptScroll()
const isServer = !!inject(ssrContextKey, undefined)

/** The HTML parser drops a line break that follows the tag. */
const content = () => (isServer ? entry.text.replace(/^\n/, '\n\n') : entry.text)

/** Counts as the rule does, for which a stored `\r\n` is two characters. */
const count = () =>
  [...(entry.text === plainText.format(field.value) ? String(field.value ?? '') : entry.text)].length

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
    <textarea
      :class="[controlClass(field), autoResize && 'sv-textarea-auto']"
      :style="autoResize ? { '--sv-rows': rows } : undefined"
      :rows="rows"
      :placeholder="placeholder"
      :readonly="field.readonly"
      v-bind="{ ...controlAttrs(field), value: content() }"
      v-on="entry.listeners"
      @blur="field.touch"
      @scroll="keepScroll"
    />
    <div v-if="maxLength" class="form-text sv-count">
      <bdi>{{ count() }} / {{ maxLength }}</bdi>
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
