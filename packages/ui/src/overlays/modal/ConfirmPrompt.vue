<script setup lang="ts">
import { shallowRef, useId } from 'vue'
import { reasonOf } from '../../foundation/dom/failure-reason.ts'
import Button from '../../general/button/Button.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import type { ConfirmOptions } from '../types.ts'
import ModalFrame from './ModalFrame.vue'

const { action, title, message } = defineProps<ConfirmOptions>()
const emit = defineEmits<{ answer: [confirmed: boolean] }>()

const t = useAppMessages()
const messageId = useId()
const busy = shallowRef(false)
const failure = shallowRef<string>()

// Orca moves into a new modal without a word, and then reads only the button that has the focus.
const firstFocus = () => ({
  autofocus: true,
  'aria-description': `${title ?? t('confirmTitle')} ${message ?? ''}`.trim(),
})

async function agree() {
  if (!action) return emit('answer', true)
  busy.value = true
  failure.value = undefined
  try {
    await action()
    emit('answer', true)
  } catch (error) {
    failure.value = reasonOf(error) ?? t('actionFailed')
    busy.value = false
  }
}

// "No" would be untrue while the action may yet succeed.
const decline = () => busy.value || emit('answer', false)
</script>

<template>
  <ModalFrame
    class="sv-dialog sv-dialog-sm sv-confirm"
    role="alertdialog"
    :title="title ?? t('confirmTitle')"
    :aria-describedby="message && messageId"
    @dismiss="decline"
  >
    <template v-if="message || failure" #default>
      <p v-if="message" :id="messageId" class="sv-confirm-message">{{ message }}</p>
      <p v-if="failure" class="sv-confirm-failure" role="alert">{{ failure }}</p>
    </template>
    <template #footer>
      <Button
        color="secondary"
        variant="outline"
        v-bind="color === 'danger' ? firstFocus() : {}"
        :disabled="busy"
        @click="decline"
      >
        {{ cancelLabel ?? t('cancel') }}
      </Button>
      <Button :color="color" v-bind="color === 'danger' ? {} : firstFocus()" :loading="busy" @click="agree">
        {{ confirmLabel ?? t('confirm') }}
      </Button>
    </template>
  </ModalFrame>
</template>
