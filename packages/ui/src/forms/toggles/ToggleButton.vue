<!-- A button that stays pressed. -->
<script setup lang="ts">
import { mergeProps } from 'vue'
import type { Color } from '../../foundation/types.ts'
import Button from '../../general/button/Button.vue'
import { controlAttrs, fieldNotes, rootAttrs } from '../form/fields/field-parts.ts'
import type { FieldSlots } from '../form/types.ts'
import { type CheckProps, useCheck } from './useCheck.ts'

defineOptions({ inheritAttrs: false })

const props = withDefaults(
  defineProps<
    CheckProps & {
      /** Theme colour while it is pressed. */
      color?: Color
      /** SVG source of an icon before the text. */
      icon?: string
      /** The icon while it is pressed. */
      pressedIcon?: string
      /** Shows only the icon. `label` becomes the tooltip. */
      iconOnly?: boolean
    }
  >(),
  { modelValue: undefined, trueValue: undefined, falseValue: undefined, color: 'primary' },
)

const emit = defineEmits<{
  /** It was pressed or released. It carries `trueValue` or `falseValue` where those are set. */
  'update:modelValue': [value: boolean]
}>()

defineSlots<
  FieldSlots & {
    /** Replaces the button's text. Keep the words the same in both states, since screen readers add the state. */
    default?: (props: { pressed: boolean }) => unknown
  }
>()

const { field, isOn, valueFor } = useCheck(props, emit)
const isPressed = () => isOn(field.value)

function buttonProps() {
  const pressed = isPressed()
  const own = {
    value: 'on',
    size: field.size,
    variant: pressed ? 'solid' : 'outline',
    color: pressed ? props.color : field.error ? 'danger' : 'secondary',
    icon: (pressed && props.pressedIcon) || props.icon,
    label: props.iconOnly ? field.label : undefined,
    'aria-pressed': pressed,
    'aria-disabled': field.readonly || undefined,
    onClick: () => field.locked || field.choose(valueFor(!isPressed())),
    onBlur: field.touch,
  }
  // ARIA has no required button.
  return mergeProps(own, controlAttrs(field), { 'aria-required': undefined })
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
    <Button class="sv-toggle-button" v-bind="buttonProps()">
      <template v-if="!iconOnly" #default>
        <slot :pressed="isPressed()"><slot name="label">{{ label }}</slot></slot>
      </template>
    </Button>
    <component :is="fieldNotes(field)" />
  </div>
</template>
