<!-- A modal panel at an edge of the screen. -->
<script setup lang="ts">
import type { Size } from '../shared/types.ts'
import GuardedModal from './GuardedModal.vue'
import type { ModalProps, ModalSlots } from './types.ts'

const {
  closable = true,
  confirmDiscard = true,
  size = 'md',
  placement = 'end',
} = defineProps<
  ModalProps & {
    /** Width, or height at the top and bottom. */
    size?: Size
    /** The edge it is attached to. `start` and `end` follow the reading direction. */
    placement?: 'start' | 'end' | 'top' | 'bottom'
  }
>()

/** Whether it is shown. Setting it to `false` closes it without asking. */
const open = defineModel<boolean>('open', { default: false })

const emit = defineEmits<{
  /** The user closed it. */
  close: []
}>()

defineSlots<ModalSlots>()

function onClose() {
  open.value = false
  emit('close')
}
</script>

<template>
  <GuardedModal
    v-if="open"
    :class="['sv-drawer', `sv-drawer-${placement}`, `sv-drawer-${size}`]"
    :title
    :closable
    :confirm-discard
    :before-close
    @close="onClose"
  >
    <template v-if="$slots.title" #title><slot name="title" /></template>
    <template #default="{ close }"><slot :close /></template>
    <template v-if="$slots.footer" #footer="{ close }"><slot name="footer" :close /></template>
  </GuardedModal>
</template>
