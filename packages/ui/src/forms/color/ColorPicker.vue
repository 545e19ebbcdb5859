<!-- A colour, typed as hex, RGB or HSL, mixed by hand or taken from swatches. -->
<script setup lang="ts">
import { h } from 'vue'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import type { FieldSlots, InvalidInput } from '../form/types.ts'
import { useInputMessages } from '../form/useInputMessages.ts'
import { pickerBox } from '../date/picker-box.ts'
import { type Reading, TextEntry } from '../input/text-entry.ts'
import type { TextFieldProps } from '../input/types.ts'
import { useDialogPopup } from '../input/useDialogPopup.ts'
import { type ColorNotation, type ColorSwatch, cssColor, readColor, writeColor } from './color-text.ts'
import { LazyColorPopup, preloadColors } from './lazy-colors.ts'

defineOptions({ inheritAttrs: false })
treatNullAsAbsent()

const props = withDefaults(
  defineProps<
    TextFieldProps<string | null> & {
      /** The colour in any of the three notations, or `null`. */
      modelValue?: string | null
      /** The notation that the model gets. */
      format?: ColorNotation
      /** Allows transparency. */
      alpha?: boolean
      /** Colours that take one click. */
      swatches?: readonly ColorSwatch[]
      /** Whether unreadable text gets a message or gives way to the last good value. */
      invalidInput?: InvalidInput
    }
  >(),
  { format: 'hex', invalidInput: 'error' },
)

const emit = defineEmits<{
  /** The colour changed. */
  'update:modelValue': [value: string | null]
}>()

defineSlots<FieldSlots>()

const t = useInputMessages()

function parse(text: string): Reading<string | null> {
  if (!text.trim()) return { value: null }
  const color = readColor(text)
  if (color && color.alpha < 1 && !props.alpha) return { problem: t('notOpaque'), partial: true }
  if (color) return { value: writeColor(color, props.format) }
  return {
    problem: t('notColor', { example: writeColor(readColor('#0d6efd')!, props.format) }),
    partial: true,
  }
}

const field = useFieldState<string | null>(props, {
  emit,
  blank: '',
  rules: [(value) => (parse(String(value ?? '')) as { problem?: string }).problem],
})
useFormDataEntries(field)
// Six digits pass through three and four, which are other colours.
const entry = new TextEntry<string | null>(field, {
  format: (value) => String(value ?? ''),
  parse,
  invalidInput: () => props.invalidInput,
  live: () => !!field.error,
})
const { popup, focusRequests, toggle, attrs } = useDialogPopup(field, preloadColors)

function box() {
  const button = h('button', {
    type: 'button',
    class: 'sv-swatch',
    tabindex: -1,
    style: { '--sv-swatch': cssColor(entry.text) },
    'aria-label': t('chooseColor'),
    disabled: field.locked,
    onClick: toggle,
  })
  return pickerBox(field, { entry, attrs: { ...attrs(), spellcheck: false, autocapitalize: 'none' }, button })
}

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)" v-on="popup.listeners">
    <component :is="fieldLabel(field)" />
    <component :is="box()" />
    <LazyColorPopup
      v-if="popup.isOpen"
      :popup="popup"
      :focus-requests="focusRequests"
      :value="field.value"
      :alpha="alpha"
      :swatches="swatches"
      @pick="field.choose(writeColor($event, format))"
    />
    <component :is="fieldNotes(field)" />
  </div>
</template>
