<!-- A setting that is on or off. -->
<script setup lang="ts">
import { fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots } from '../form/types.ts'
import { type CheckProps, useCheck } from './useCheck.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(defineProps<CheckProps>(), {
  modelValue: undefined,
  trueValue: undefined,
  falseValue: undefined,
})

const emit = defineEmits<{
  /** It was turned on or off. It carries `trueValue` or `falseValue` where those are set. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<FieldSlots>()

const { field, draw } = useCheck(props, emit)

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <component :is="draw({ role: 'switch' })" />
    <component :is="fieldNotes(field)" />
  </div>
</template>
