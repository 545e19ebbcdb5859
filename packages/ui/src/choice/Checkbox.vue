<!-- A box that is ticked or not. -->
<script setup lang="ts">
import { controlAttrs, fieldLabel, fieldNotes, rootAttrs, stateClass } from '../form/field-parts.ts'
import type { FieldProps, FieldSlots } from '../form/types.ts'
import { useFieldState } from '../form/useField.ts'
import { isUnticked, refuseWhenReadonly } from './check-parts.ts'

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
const onClick = refuseWhenReadonly(field)

defineExpose({
  /** Focuses the input. */
  focus: field.focus,
  /** Checks the value and shows the result. */
  validate: field.validate,
})
</script>

<template>
  <div v-bind="rootAttrs(field)">
    <div class="sv-check" :class="`sv-size-${field.size}`">
      <input
        type="checkbox"
        :indeterminate.prop="indeterminate"
        class="form-check-input"
        :class="stateClass(field)"
        :checked="!!field.value"
        :aria-readonly="field.readonly || undefined"
        v-bind="controlAttrs(field)"
        @click="onClick"
        @change="field.choose(($event.target as HTMLInputElement).checked)"
        @blur="field.touch"
      />
      <component :is="fieldLabel(field, 'check')" />
    </div>
    <component :is="fieldNotes(field)" />
  </div>
</template>
