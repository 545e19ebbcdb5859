<!-- Free text, with suggestions from a list or a server. -->
<script setup lang="ts" generic="T = string">
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { affix, boxClass, clearButton, keepFocusInInput } from '../input/box-parts.ts'
import { isComposing, isProvisional } from '../input/composition.ts'
import { plainText, TextEntry } from '../input/text-entry.ts'
import type { AffixProps, AffixSlots, TextFieldProps } from '../input/types.ts'
import { usePopup } from '../input/usePopup.ts'
import { LazyOptionPopup, preloadOptions } from './lazy-options.ts'
import type { Option, OptionSourceProps } from './options.ts'
import { useListKeys } from './useListKeys.ts'
import { useOptionSource } from './useOptionSource.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<string | null> &
      AffixProps &
      OptionSourceProps<T> & {
        /** The text, or `null` when empty. A suggestion puts its label here. */
        modelValue?: string | null
        /** How many characters it takes before suggestions show. */
        minChars?: number
      }
  >(),
  { minChars: 1 },
)

const emit = defineEmits<{
  /** The text changed. */
  'update:modelValue': [value: string | null]
  /** A suggestion was taken. */
  select: [option: Option<T>]
}>()

defineSlots<
  AffixSlots & {
    /** Replaces a suggestion's text in the list. */
    option?: (props: { option: Option<T> }) => unknown
  }
>()

const field = useFieldState<string | null>(props, { emit, blank: '' })
const entry = new TextEntry(field, plainText)
const source = useOptionSource<T>(props, () => entry.text)
const popup = usePopup(
  field,
  preloadOptions,
  (): void => keys.highlight(),
  () => !!(source.matches.value.length || source.status),
)
const keys = useListKeys(
  popup,
  () => source.matches.value,
  () => -1,
)

function open(afterPause = false) {
  popup.open()
  source.refresh(afterPause)
}

function suggest(event: Event) {
  if (isProvisional(event) || field.locked || !(event.target as Element).matches(':focus')) return
  keys.highlight()
  if (entry.text.trim().length >= props.minChars) open(true)
  else popup.close()
}

function pick(option: Option<T>) {
  field.choose(option.label)
  popup.close()
  emit('select', option)
}

function onKeydown(event: KeyboardEvent) {
  if (isComposing(event) || field.locked || keys.navigate(event, open) || event.key !== 'Enter') return
  if (!keys.option) return popup.close()
  event.preventDefault()
  pick(keys.option)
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
    <div :class="boxClass(field)" @mousedown="keepFocusInInput">
      <component :is="affix(field, 'prefix', prefix)" />
      <input
        class="sv-box-input"
        :class="stateClass(field)"
        aria-autocomplete="list"
        :value="entry.text"
        :placeholder="placeholder"
        :readonly="field.readonly"
        v-bind="{ ...keys.attrs, ...controlAttrs(field) }"
        v-on="entry.listeners"
        @input="suggest"
        @compositionend="suggest"
        @click="suggest"
        @keydown="onKeydown"
      />
      <component :is="clearButton(field, clearable && entry.text, () => field.choose(null))" />
      <component :is="affix(field, 'suffix', suffix)" />
    </div>
    <LazyOptionPopup
      v-if="popup.isOpen"
      :popup="popup"
      :label="field.label"
      :options="source.matches.value"
      :active="keys.index.value"
      :status="source.status"
      :is-selected="(option: Option) => option.label === field.value"
      @pick="pick($event as Option<T>)"
      @highlight="keys.highlight($event as Option<T>)"
      @retry="source.refresh()"
    >
      <template v-if="$slots.option" #option="{ option }"
        ><slot name="option" :option="option as Option<T>"
      /></template>
    </LazyOptionPopup>
    <component :is="fieldNotes(field)" />
  </div>
</template>
