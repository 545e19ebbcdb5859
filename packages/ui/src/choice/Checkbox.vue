<!-- A box that is ticked or not. -->
<script setup lang="ts">
import { fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/fields/useField.ts'
import { checkRow, isUnticked } from './check-parts.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    FieldProps<boolean | null> & {
      /** Whether it is on. `required` demands that it is. */
      modelValue?: boolean | null
      /** Shows a dash, for a box that stands for others of which some are ticked. */
      indeterminate?: boolean
    }
  >(),
  { modelValue: undefined },
)

const emit = defineEmits<{
  /** It was turned on or off. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<FieldSlots>()

const field = useFieldState<boolean | null>(props, {
  emit: (event, value) => emit(event, !!value),
  isEmpty: isUnticked,
})

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="checkRow(field, { '.indeterminate': indeterminate })" />
    <component :is="fieldNotes(field)" />
  </div>
</template>
