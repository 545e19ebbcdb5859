<!-- Asks a short question beside a button, and runs the action there. -->
<script setup lang="ts">
import { getCurrentInstance, shallowRef, useId, watch } from 'vue'
import { refuseFailedResponse } from '../../foundation/dom/failed-response.ts'
import { reasonOf } from '../../foundation/dom/failure-reason.ts'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import type { Color, Placement } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import Button from '../../general/button/Button.vue'
import { useAppMessages } from '../../general/config/useAppMessages.ts'
import Popover from '../Popover.vue'

treatNullAsAbsent()

const {
  action,
  disabled,
  color = 'primary',
  placement = 'top',
} = defineProps<{
  /** The question. By default a translated "Are you sure?". */
  title?: string
  /** What will happen. */
  message?: string
  /** Text of the button that agrees. */
  confirmLabel?: string
  /** Text of the button that declines. */
  cancelLabel?: string
  /** Colour of the button that agrees. With `danger` the focus starts on the other one. */
  color?: Color
  /** Runs on agreeing, while the button shows a spinner. If it throws, the question stays and shows why. */
  action?: () => unknown
  /** Preferred side. */
  placement?: Placement
  /** Keeps it from opening. */
  disabled?: boolean
}>()

/** Whether it is shown. */
const open = defineModel<boolean>('open', { default: false })

const emit = defineEmits<{
  /** The user agreed, and `action` has succeeded. */
  confirm: []
  /** The user declined, or left the question. */
  cancel: []
}>()

defineSlots<{
  /** The one button that opens it. */
  trigger: (props: { open: boolean }) => unknown
  /** Replaces the message. */
  default?: () => unknown
}>()

const t = useAppMessages()
const instance = getCurrentInstance()!
const messageId = useId()
const busy = shallowRef(false)
const failure = shallowRef<string>()
watch(open, () => (failure.value = undefined))

async function agree() {
  busy.value = true
  failure.value = undefined
  try {
    if (action) await refuseFailedResponse(await action())
  } catch (error) {
    // With no question left to show it in, the failure goes to the app's error handler.
    if (instance.isUnmounted || !open.value || disabled) throw error
    return void (failure.value = reasonOf(error) ?? t('actionFailed'))
  } finally {
    busy.value = false
  }
  ignoreSecondPress()
  open.value = false
  emit('confirm')
}

function show(shown: boolean) {
  // "No" would be untrue while the action may yet succeed.
  if (busy.value || shown === open.value || (shown && disabled)) return
  open.value = shown
  if (shown) ignoreSecondPress()
  else emit('cancel')
}
</script>

<template>
  <Popover
    :open="open && (busy || !disabled)"
    class="sv-question"
    role="alertdialog"
    :title="title ?? t('confirmTitle')"
    :placement
    :aria-describedby="message || $slots.default ? messageId : undefined"
    @update:open="show"
  >
    <template #trigger><slot name="trigger" :open /></template>
    <div v-if="message || $slots.default" :id="messageId" class="sv-question-message">
      <slot>{{ message }}</slot>
    </div>
    <div class="sv-question-footer">
      <div v-if="failure" class="sv-question-failure" role="alert">{{ failure }}</div>
      <div class="sv-question-buttons">
        <Button
          size="sm"
          color="secondary"
          variant="outline"
          :autofocus="color === 'danger'"
          :disabled="busy"
          @click="show(false)"
          >{{ cancelLabel ?? t('cancel') }}</Button
        >
        <Button size="sm" :color :autofocus="color !== 'danger'" :loading="busy" @click="agree">{{
          confirmLabel ?? t('confirm')
        }}</Button>
      </div>
    </div>
  </Popover>
</template>
