<!-- A message in the flow of the page. -->
<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef, watch } from 'vue'
import CloseButton from '../general/icon/CloseButton.vue'
import { handFocusOn } from '../foundation/dom/focus-neighbours.ts'
import Icon from '../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Color } from '../foundation/types.ts'
import { statusIcon } from './status-icon.ts'

treatNullAsAbsent()

const { color = 'info' } = defineProps<{
  /** Colour and icon. Screen readers interrupt for `danger` and `warning`. */
  color?: Color
  /** A bold first line. */
  title?: string
  /** SVG source of an icon to show instead of the colour's own. An empty string shows none. */
  icon?: string
  /** Adds a close button. */
  closable?: boolean
}>()

/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: true })

const emit = defineEmits<{
  /** The user closed it. */
  close: []
}>()

defineSlots<{
  /** The message. */
  default?: () => unknown
  /** Buttons after the message. */
  actions?: () => unknown
}>()

const root = useTemplateRef('root')
watch(open, () => handFocusOn(root.value))
onBeforeUnmount(() => handFocusOn(root.value))

function close() {
  open.value = false
  emit('close')
}
</script>

<template>
  <div
    v-if="open"
    ref="root"
    :class="['alert sv-alert', `alert-${color}`]"
    :role="color === 'danger' || color === 'warning' ? 'alert' : 'status'"
  >
    <Icon v-if="icon !== ''" class="sv-alert-icon" :svg="icon ?? statusIcon(color)" />
    <div class="sv-alert-body">
      <div class="sv-alert-text">
        <strong v-if="title" class="sv-alert-title">{{ title }}</strong>
        <slot />
      </div>
      <div v-if="$slots.actions" class="sv-alert-actions"><slot name="actions" /></div>
    </div>
    <CloseButton v-if="closable" @click="close" />
  </div>
</template>
