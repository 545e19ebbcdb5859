<script setup lang="ts">
import { provide, useTemplateRef } from 'vue'
import Button from '../../general/button/Button.vue'
import { type Config, configKey } from '../../general/config/config.ts'
import { statusIcon } from '../../feedback/status-icon.ts'
import CloseButton from '../../general/icon/CloseButton.vue'
import Icon from '../../general/icon/Icon.vue'
import { ignoreSecondPress } from '../../foundation/dom/second-press.ts'
import type { ToastOptions } from '../types.ts'
import { useFocusReturn } from './useFocusReturn.ts'
import { useToastTimer } from './useToastTimer.ts'

const { toast, config } = defineProps<{ toast: ToastOptions; config: Config; count: number }>()
const emit = defineEmits<{ close: [] }>()

provide(configKey, config)

const root = useTemplateRef('root')
const listeners = useToastTimer(
  root,
  () => toast,
  () => emit('close'),
)
useFocusReturn(root)

function close() {
  // The next toast moves into this one's place.
  ignoreSecondPress()
  emit('close')
}

function act() {
  close()
  return toast.action?.onSelect()
}
</script>

<template>
  <div
    ref="root"
    :class="['sv-toast', `sv-color-${toast.color ?? 'primary'}`]"
    :role="toast.color === 'danger' ? 'alert' : undefined"
    v-on="listeners"
    @keydown.esc.stop.prevent="close"
  >
    <Icon class="sv-toast-icon" :svg="statusIcon(toast.color ?? 'primary')" />
    <div class="sv-toast-text">
      <strong v-if="toast.title">{{ toast.title }}</strong>
      {{ toast.message }}
    </div>
    <bdi v-if="count > 1" class="sv-toast-count">×{{ count.toLocaleString(config.locale) }}</bdi>
    <Button v-if="toast.action" size="sm" variant="ghost" @click="act">{{ toast.action.label }}</Button>
    <CloseButton @click="close" />
  </div>
</template>
