<!-- One or several choices from a list, which can be searched, fetched or added to. -->
<script setup lang="ts" generic="T, Multiple extends boolean = false">
import removeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/fields/field-parts.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import type { FieldSlots, InvalidInput } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { affix, boxClass, clearButton, entryButton, keepFocusInInput } from '../input/box-parts.ts'
import type { TextFieldProps } from '../input/types.ts'
import { LazyOptionPopup } from './lazy-options.ts'
import type { Option, OptionSourceProps, SelectValue } from './options.ts'
import { useSelect } from './useSelect.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<SelectValue<T, Multiple>> &
      OptionSourceProps<T> & {
        /** The chosen value or `null`; with `multiple`, a list. */
        modelValue?: T | T[] | null
        /** Allows several choices. */
        multiple?: Multiple & boolean
        /** Lets the user type to narrow the list. Case and accents are ignored. */
        searchable?: boolean
        /** Also accepts typed text that is not in the list. */
        editable?: boolean
        /** Turns typed text into a value, or gives `undefined` to refuse it. */
        parse?: (text: string) => T | undefined
        /** Whether text that `editable` cannot take gets a message or gives way to the last good value. */
        invalidInput?: InvalidInput
      }
  >(),
  { invalidInput: 'revert' },
)

const emit = defineEmits<{
  /** The user changed the choice. */
  'update:modelValue': [value: SelectValue<T, Multiple>]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces an option's text in the list. */
    option?: (props: { option: Option<T>; selected: boolean }) => unknown
    /** Shown in the box, after the text. */
    suffix?: () => unknown
    /** Shown when no option matches. */
    empty?: () => unknown
  }
>()

const field = useFieldState(props as FieldState['props'], {
  emit: (event, value) => emit(event, value as SelectValue<T, Multiple>),
  holds: 'choice',
  get blank() {
    return props.multiple ? [] : undefined
  },
})
const select = useSelect<T>(field, props)
const { popup, keys, source, selection } = select
const { selected } = selection
const hasTags = () => props.multiple && selected.value.length > 0

function inputAttrs() {
  const attrs = controlAttrs(field)
  // The tags are no tab stops, so a screen reader gets them as the input's description.
  if (hasTags()) attrs['aria-describedby'] = `${attrs['aria-describedby'] ?? ''} ${field.id}-selected`.trim()
  return { ...keys.attrs, ...attrs }
}

function onBoxClick({ target }: MouseEvent) {
  if (!field.locked && !(target as Element).closest('button')) select.onClick()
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
    <div
      :class="[boxClass(field), 'sv-select', multiple && 'sv-select-multiple']"
      @mousedown="keepFocusInInput"
      @click="onBoxClick"
    >
      <template v-if="hasTags()">
        <span v-for="(option, index) in selected" :key="index" class="sv-select-tag">
          <span>{{ option.label }}</span>
          <component
            :is="
              entryButton(removeIcon, field.t('remove', { label: option.label }), () =>
                selection.remove(option),
              )
            "
            v-if="!field.locked && !option.disabled"
          />
        </span>
        <span :id="`${field.id}-selected`" hidden>
          {{ field.t('selected', { labels: selected.map(({ label }) => label).join(', ') }) }}
        </span>
      </template>
      <input
        class="sv-box-input"
        :class="stateClass(field)"
        :value="select.text"
        :placeholder="hasTags() ? undefined : source.status === 'loading' ? field.t('loading') : placeholder"
        :readonly="field.readonly || !(select.takesText() || select.onlyAutofills())"
        :inputmode="select.onlyAutofills() ? 'none' : undefined"
        :aria-autocomplete="select.takesText() ? 'list' : undefined"
        :aria-busy="(load && source.status === 'loading') || undefined"
        v-bind="inputAttrs()"
        v-on="select.listeners"
      />
      <component :is="affix(field, 'suffix')" v-if="$slots.suffix" />
      <component
        :is="clearButton(field, clearable && selected.length && field.value !== null, selection.clear)"
      />
    </div>
    <LazyOptionPopup
      v-if="popup.isOpen"
      :popup="popup"
      :label="field.label"
      :options="select.options"
      :active="keys.index.value"
      :status="source.status"
      :multiple="multiple"
      :is-selected="(option: Option) => selection.has(option as Option<T>)"
      @pick="select.pick($event as Option<T>)"
      @highlight="keys.highlight($event as Option<T>)"
      @end="source.showMore"
      @retry="source.refresh()"
    >
      <template v-if="$slots.option" #option="{ option, selected: isSelected }">
        <slot name="option" :option="option as Option<T>" :selected="isSelected" />
      </template>
      <template v-if="$slots.empty" #empty><slot name="empty" /></template>
    </LazyOptionPopup>
    <component :is="fieldNotes(field)" />
  </div>
</template>
