<script setup lang="ts">
import { useId } from 'vue'
import Button from '../button/Button.vue'
import { useAppMessages } from '../config/useAppMessages.ts'
import type { ConfirmOptions } from './types.ts'
import ModalFrame from './ModalFrame.vue'

defineProps<ConfirmOptions>()
const emit = defineEmits<{ answer: [confirmed: boolean] }>()

const t = useAppMessages()
const messageId = useId()
</script>

<template>
  <ModalFrame
    class="sv-dialog sv-dialog-sm sv-confirm"
    role="alertdialog"
    :title="title ?? t('confirmTitle')"
    :aria-describedby="message && messageId"
    @dismiss="emit('answer', false)"
  >
    <template v-if="message" #default>
      <p :id="messageId" class="sv-confirm-message">{{ message }}</p>
    </template>
    <template #footer>
      <Button
        color="secondary"
        variant="outline"
        :autofocus="color === 'danger'"
        @click="emit('answer', false)"
      >
        {{ cancelLabel ?? t('cancel') }}
      </Button>
      <Button :color="color" :autofocus="color !== 'danger'" @click="emit('answer', true)">
        {{ confirmLabel ?? t('confirm') }}
      </Button>
    </template>
  </ModalFrame>
</template>
