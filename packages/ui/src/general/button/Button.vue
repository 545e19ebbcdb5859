<!-- A button, or a link that looks like one. -->
<script setup lang="ts">
import { computed, inject, useAttrs } from 'vue'
import { vFirstClick } from '../../foundation/dom/first-click.ts'
import { vLongWords } from '../../foundation/dom/long-words.ts'
import Icon from '../icon/Icon.vue'
import { type LinkTarget, useLink } from '../../foundation/vue/link.ts'
import { NativeButton } from '../../foundation/dom/native-button.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { submittingForms, submittingKey } from '../../foundation/vue/submit-state.ts'
import type { Color, Size } from '../../foundation/types.ts'

treatNullAsAbsent()

const {
  type = 'button',
  color = 'primary',
  variant = 'solid',
  size = 'md',
  icon,
  label,
  loading,
  disabled,
  to,
} = defineProps<{
  /** The native type. A `submit` button shows a spinner while its `ValidateForm`, or the one that its `form` attribute names, submits. */
  type?: 'button' | 'submit' | 'reset'
  /** Theme colour. */
  color?: Color
  /** How much the button stands out. `ghost` has no fill or border until it is hovered. */
  variant?: 'solid' | 'outline' | 'ghost' | 'link'
  /** Size. */
  size?: Size
  /** SVG source of an icon to show before the text. */
  icon?: string
  /** Names the button. With an `icon` or the default slot it is the tooltip and the name for screen readers; alone it is the text. */
  label?: string
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  loading?: boolean
  /** Makes the button unusable. */
  disabled?: boolean
  /** Makes it a link to this address or route. */
  to?: LinkTarget
}>()

const emit = defineEmits<{
  /** The button was pressed while neither loading nor disabled. */
  click: [event: MouseEvent]
}>()

defineSlots<{
  /** The button's text. */
  default?: () => unknown
}>()

const submitting = inject(submittingKey, undefined)
const attrs = useAttrs()
const isSubmitting = () => (attrs.form ? submittingForms.has(attrs.form as string) : !!submitting?.value)
const busy = computed(() => loading || (type === 'submit' && isSubmitting()))
const linkTo = useLink()
const root = computed(() => (to && !disabled ? linkTo(to) : { is: NativeButton, attrs: { type, disabled } }))
const look = computed(
  () =>
    ({
      solid: `btn-${color}`,
      outline: `btn-outline-${color} sv-button-outline sv-color-${color}`,
      ghost: `sv-button-ghost sv-color-${color}`,
      link: color === 'primary' ? 'btn-link' : `btn-link sv-button-link sv-color-${color}`,
    })[variant],
)

function onClick(event: MouseEvent) {
  if (!busy.value) return emit('click', event)
  event.preventDefault()
  event.stopImmediatePropagation()
}
</script>

<template>
  <component
    :is="root.is"
    v-first-click="onClick"
    v-long-words
    v-bind="root.attrs"
    class="btn sv-button"
    :class="[look, size !== 'md' && `btn-${size}`, icon && !$slots.default && 'sv-button-icon']"
    :aria-label="label"
    :title="icon || $slots.default ? label : undefined"
    :aria-busy="busy || undefined"
    :aria-disabled="busy || undefined"
  >
    <span v-if="busy" class="spinner-border sv-button-spinner" aria-hidden="true" />
    <Icon v-else-if="icon" :svg="icon" />
    <slot>{{ icon ? '' : label }}</slot>
  </component>
</template>
