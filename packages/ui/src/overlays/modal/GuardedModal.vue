<script setup lang="ts">
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import ConfirmPrompt from './ConfirmPrompt.vue'
import ModalFrame from './ModalFrame.vue'
import type { ModalProps, ModalSlots } from '../types.ts'
import { useCloseGuard } from './useCloseGuard.ts'

const props = defineProps<ModalProps>()
const emit = defineEmits<{ close: [] }>()
defineSlots<ModalSlots>()

const t = useAppMessages()
const { asking, close, answer } = useCloseGuard(props, () => emit('close'))
</script>

<template>
  <ModalFrame
    :title="title"
    :closable="closable"
    @dismiss="closable && (closeOnBackdrop || $event !== 'backdrop') && close()"
  >
    <template v-if="$slots.title" #title><slot name="title" /></template>
    <slot :close="close" />
    <template v-if="$slots.footer" #footer><slot name="footer" :close="close" /></template>
    <template #overlay>
      <ConfirmPrompt
        v-if="asking"
        color="danger"
        :title="t('discardTitle')"
        :message="t('discardMessage')"
        :confirm-label="t('discard')"
        :cancel-label="t('keepEditing')"
        @answer="answer"
      />
    </template>
  </ModalFrame>
</template>
