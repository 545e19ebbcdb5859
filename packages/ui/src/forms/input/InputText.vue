<!-- A single line of text. -->
<script setup lang="ts">
import { type InputHTMLAttributes, shallowRef, type VNode } from 'vue'
import {
  controlAttrs,
  controlClass,
  fieldLabel,
  fieldNotes,
  rootAttrs,
  stateClass,
} from '../form/fields/field-parts.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { affix, boxButton, boxClass, clearButton, keepFocusInInput } from './box-parts.ts'
import { hideIcon, showIcon } from './eye-icons.ts'
import { LazyMask } from './mask/lazy-mask.ts'
import type { Masking, TextMask } from './mask/types.ts'
import { plainText, TextEntry } from './text-entry.ts'
import type { AffixProps, AffixSlots, TextFieldProps } from './types.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<string | null> &
      AffixProps & {
        /** The text, or `null` when empty. */
        modelValue?: string | null
        /** The kind of text, which picks the keyboard on a phone. A password gets a button that reveals it. */
        type?: 'text' | 'password' | 'email' | 'url' | 'tel' | 'search'
        /** The form of the text, such as `(###) ###-####`: `#` is a digit, `@` a letter and `*` either. The model gets only these. */
        mask?: TextMask
      }
  >(),
  { type: 'text' },
)

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: string | null]
}>()

const slots = defineSlots<AffixSlots>()

const masking = shallowRef<Masking | null>()
const field = useFieldState<string | null>(props, {
  emit,
  blank: '',
  get rules() {
    return masking.value?.rules
  },
})
const isEmail = () => props.type === 'email'
const entry = new TextEntry(field, {
  format: (value) => (masking.value ?? plainText).format(value),
  parse: (text) => (masking.value ?? plainText).parse(isEmail() ? text.trim() : text),
})
const revealed = shallowRef(false)

/** A native email input in Chromium gives another domain than it shows, as `strasse.de` for `straße.de`. */
const typeAttrs = (): InputHTMLAttributes =>
  isEmail()
    ? { type: 'text', inputmode: 'email', autocapitalize: 'none', spellcheck: false, pattern: '.+@.+' }
    : { type: revealed.value && props.type === 'password' ? 'text' : props.type }

let isSecret = false

/** Vue copies `value` into the attribute, where a password would be part of the page's markup. */
function valueAttrs() {
  const { text } = entry
  if (!(isSecret ||= props.type === 'password')) return { value: text }
  const write = ({ el }: VNode) => el!.value === text || (el!.value = text)
  return { onVnodeMounted: write, onVnodeUpdated: write }
}

/** Vue writes to the element even for an attribute that is not set, which adds up in a long form. */
function inputAttrs() {
  const attrs = Object.assign(typeAttrs(), valueAttrs(), controlAttrs(field))
  if (props.placeholder) attrs.placeholder = props.placeholder
  if (field.readonly) attrs.readonly = true
  return attrs
}

const isBoxed = () =>
  props.clearable || props.type === 'password' || props.prefix || props.suffix || slots.prefix || slots.suffix

function revealButton() {
  const [icon, label] = revealed.value
    ? [hideIcon, field.t('hidePassword')]
    : [showIcon, field.t('showPassword')]
  return boxButton(icon, label, () => (revealed.value = !revealed.value), {
    tabindex: 0,
    disabled: field.disabled,
  })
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
    <div
      v-if="isBoxed()"
      :class="boxClass(field)"
      @mousedown="keepFocusInInput"
      @focusout="field.touchOnLeaving"
    >
      <component :is="affix(field, 'prefix', prefix)" />
      <input class="sv-box-input" :class="stateClass(field)" v-bind="inputAttrs()" v-on="entry.listeners" />
      <component :is="clearButton(field, clearable && entry.text, () => field.choose(null))" />
      <component :is="revealButton()" v-if="type === 'password'" />
      <component :is="affix(field, 'suffix', suffix)" />
    </div>
    <input
      v-else
      :class="controlClass(field)"
      v-bind="inputAttrs()"
      v-on="entry.listeners"
      @blur="field.touch"
    />
    <LazyMask v-if="mask" ref="masking" :field="field" :mask="mask" />
    <component :is="fieldNotes(field)" />
  </div>
</template>
