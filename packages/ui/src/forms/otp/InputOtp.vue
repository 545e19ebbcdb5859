<!-- A one-time code or PIN, with a box for each character. -->
<script setup lang="ts">
import { mergeProps } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import { codeCharacters } from './code-text.ts'
import { useCode } from './useCode.ts'

defineOptions({ inheritAttrs: false })
treatNullAsAbsent()

const props = withDefaults(
  defineProps<
    FieldProps<string | null> & {
      /** The characters entered so far, or `null`. Fewer than `length` get a message. */
      modelValue?: string | null
      /** The number of characters. */
      length?: number
      /** Takes Latin letters as well as digits. */
      letters?: boolean
      /** Turns letters into capitals. */
      uppercase?: boolean
      /** Shows dots in place of the characters, as for a PIN. */
      concealed?: boolean
      /** Leaves a gap after every so many boxes. */
      groupSize?: number
    }
  >(),
  { length: 6 },
)

const emit = defineEmits<{
  /** The code changed. */
  'update:modelValue': [value: string | null]
  /** An edit has left every box filled. */
  completed: [code: string]
}>()

defineSlots<FieldSlots>()

const t = useInputMessages()
const isWhole = (text: string) => text.length === props.length && codeCharacters(text, props) === text
const field = useFieldState<string | null>(props, {
  emit,
  blank: '',
  rules: [
    (value) => (!value || isWhole(String(value)) ? undefined : t('codeLength', { count: props.length })),
  ],
})
const { code, isRefused, isActive, attrs } = useCode(field, props, (whole) => emit('completed', whole))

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
    <div class="sv-otp" :class="`sv-size-${field.size}`">
      <div class="sv-otp-boxes" dir="ltr">
        <span
          v-for="place in length"
          :key="place"
          class="sv-otp-box"
          :class="[
            isActive(place - 1) && 'sv-otp-active',
            groupSize && place < length && place % groupSize === 0 && 'sv-otp-gap',
          ]"
          aria-hidden="true"
          >{{ concealed && code()[place - 1] ? '•' : code()[place - 1] }}</span
        >
        <input
          class="sv-otp-input"
          :class="stateClass(field)"
          :type="concealed ? 'password' : 'text'"
          :inputmode="letters ? 'text' : 'numeric'"
          :autocapitalize="uppercase ? 'characters' : 'none'"
          :readonly="field.readonly"
          autocomplete="one-time-code"
          spellcheck="false"
          v-bind="mergeProps(attrs, controlAttrs(field))"
        />
      </div>
    </div>
    <div v-if="isRefused" class="form-text" role="alert">{{ t('codeNotFound') }}</div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
