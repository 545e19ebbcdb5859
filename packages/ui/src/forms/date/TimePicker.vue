<!-- A time of day, typed or picked from a list. -->
<script setup lang="ts">
import clockIcon from 'bootstrap-icons/icons/clock.svg?raw'
import { computed } from 'vue'
import { fieldLabel, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots, InvalidInput } from '../form/types.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { boxButton } from '../input/box-parts.ts'
import { isComposing } from '../input/composition.ts'
import { TextEntry } from '../input/text-entry.ts'
import type { TextFieldProps } from '../input/types.ts'
import { usePopup } from '../input/usePopup.ts'
import { LazyOptionPopup, preloadOptions } from '../select/lazy-options.ts'
import type { Option } from '../select/options.ts'
import { useListKeys } from '../select/useListKeys.ts'
import { pickerBox } from './picker-box.ts'
import { useTimeValue } from './useTimeValue.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    TextFieldProps<string | null> & {
      /** `HH:mm`, or `HH:mm:ss` with any fraction and zone, or `null`. An edit keeps the form. */
      modelValue?: string | null
      /** Earliest time. */
      min?: string
      /** Latest time. One before `min` makes a span over midnight. */
      max?: string
      /** Minutes between the times in the list. Any time can be typed. */
      step?: number
      /** Always gives seconds too. */
      seconds?: boolean
      /** A sample of the text that an empty model wants, such as `00:00:00.000`. A stored value is its own sample. */
      valueLike?: string
      /** For a model that holds a whole instant: the IANA zone whose clock is shown. By default the time is shown as written. */
      timeZone?: string
      /** Whether unreadable text gets a message or gives way to the last good value. */
      invalidInput?: InvalidInput
    }
  >(),
  { step: 30, invalidInput: 'revert' },
)

const emit = defineEmits<{
  /** The time changed. */
  'update:modelValue': [value: string | null]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<string | null>(props, {
  emit,
  rules: [(value): string | undefined => times.check(value)],
})
const times = useTimeValue(field, props)
useFormDataEntries(field)
const entry = new TextEntry(field, times.codec)
const options = computed(times.list)
const popup = usePopup(field, preloadOptions, (): void => keys.highlight())
const isChosen = ({ value }: Option) => value === times.clockOf(field.value)
const keys = useListKeys(
  popup,
  () => options.value,
  () => options.value.findIndex(isChosen),
)
const nearest = () =>
  Math.max(
    0,
    options.value.findIndex(({ value }) => value >= (times.clockOf(field.value) ?? '12')),
  )

function pick({ value }: Option) {
  field.choose(times.toModel(value as string))
  popup.close()
}

function onKeydown(event: KeyboardEvent) {
  if (isComposing(event) || field.locked || keys.navigate(event, popup.open)) return
  if (event.key !== 'Enter' || !popup.isOpen) return
  event.preventDefault()
  if (keys.option) pick(keys.option)
  else popup.close()
}

const toggle = () => (popup.isOpen ? popup.close() : popup.open())

const box = () =>
  pickerBox(field, {
    entry,
    attrs: { ...keys.attrs, onClick: popup.open, onInput: popup.close, onKeydown },
    button: boxButton(clockIcon, field.t('chooseTime'), toggle, { disabled: field.locked }),
  })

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
    <LazyOptionPopup
      v-if="popup.isOpen"
      :popup="popup"
      :label="field.t('chooseTime')"
      :options="options"
      :active="keys.index.value"
      :start="nearest()"
      :is-selected="isChosen"
      @pick="pick"
      @highlight="keys.highlight($event as Option<string>)"
    />
    <component :is="fieldNotes(field)" />
  </div>
</template>
