<!-- Makes a control of your own a field: it adds the label, the binding, the rules and the message. -->
<script setup lang="ts" generic="T = unknown">
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs } from '../fields/field-parts.ts'
import type { ControlSlotProps, FieldProps, FieldSlots } from '../types.ts'
import { useFieldState } from '../fields/useField.ts'

defineOptions({ inheritAttrs: false })

const props = defineProps<
  FieldProps<T> & {
    /** The value. */
    modelValue?: T
  }
>()

const emit = defineEmits<{
  /** The control called `setValue`. */
  'update:modelValue': [value: T]
}>()

defineSlots<
  FieldSlots & {
    /** The control. Bind `controlProps` to the element that takes the focus. */
    default?: (props: ControlSlotProps<T>) => unknown
  }
>()

const field = useFieldState<T>(props, { emit })

function setValue(value: T) {
  // Not every control has a read-only state of its own.
  if (!field.locked) field.setValue(value)
}

defineExpose({
  /** Focuses the control. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)" @focusout="field.touchOnLeaving">
    <component :is="fieldLabel(field)" />
    <slot
      :value="field.value"
      :set-value="setValue"
      :control-props="controlAttrs(field)"
      :invalid="!!field.error"
      :readonly="field.readonly"
    />
    <component :is="fieldNotes(field)" />
  </div>
</template>
