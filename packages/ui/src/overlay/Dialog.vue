<!-- A modal window that keeps the focus inside it and gives it back on closing. -->
<script setup lang="ts">
import GuardedModal from './GuardedModal.vue'
import type { DialogSize, ModalProps, ModalSlots } from './types.ts'

const {
  closable = true,
  confirmDiscard = true,
  size = 'md',
} = defineProps<
  ModalProps & {
    /** Width. */
    size?: DialogSize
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
    :class="['sv-dialog', `sv-dialog-${size}`]"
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
