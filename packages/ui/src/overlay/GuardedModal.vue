<script setup lang="ts">
import { ref } from 'vue'
import { useAppMessages } from '../config/useAppMessages.ts'
import { collectUnsavedChanges } from '../shared/unsaved-changes.ts'
import ConfirmPrompt from './ConfirmPrompt.vue'
import ModalFrame from './ModalFrame.vue'
import type { ModalProps, ModalSlots } from './types.ts'

const props = defineProps<ModalProps>()
const emit = defineEmits<{ close: [] }>()
defineSlots<ModalSlots>()

const t = useAppMessages()
const hasUnsavedChanges = collectUnsavedChanges()
const asking = ref(false)

async function close() {
  if (props.beforeClose && (await props.beforeClose()) === false) return
  if (props.confirmDiscard && hasUnsavedChanges()) asking.value = true
  else emit('close')
}

function onAnswer(discard: boolean) {
  asking.value = false
  if (discard) emit('close')
}
</script>

<template>
  <ModalFrame :title="title" :closable="closable" @dismiss="closable && close()">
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
        @answer="onAnswer"
      />
    </template>
  </ModalFrame>
</template>
