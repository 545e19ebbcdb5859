<script setup lang="ts">
import { useDocumentVisibility, useElementHover, useFocusWithin, useTimeoutFn } from '@vueuse/core'
import { provide, useTemplateRef, watch } from 'vue'
import Button from '../button/Button.vue'
import { type Config, configKey } from '../config/config.ts'
import { statusIcon } from '../feedback/status-icon.ts'
import CloseButton from '../shared/CloseButton.vue'
import Icon from '../shared/Icon.vue'
import type { ToastOptions } from './types.ts'

const { toast, config } = defineProps<{ toast: ToastOptions; config: Config }>()
const emit = defineEmits<{ close: [] }>()

provide(configKey, config)

const color = toast.color ?? 'primary'
const duration = toast.duration ?? (color === 'danger' || toast.action ? 0 : 5000)

const root = useTemplateRef('root')
const hovered = useElementHover(root)
const { focused } = useFocusWithin(root)
const visibility = useDocumentVisibility()
const { start, stop } = useTimeoutFn(() => emit('close'), duration, { immediate: false })
watch(
  () => duration > 0 && !hovered.value && !focused.value && visibility.value === 'visible',
  (running) => (running ? start() : stop()),
  { immediate: true },
)

function act() {
  emit('close')
  return toast.action?.onSelect()
}
</script>

<template>
  <div
    ref="root"
    :class="['sv-toast', `sv-color-${color}`]"
    :role="color === 'danger' ? 'alert' : undefined"
    @keydown.esc.stop.prevent="emit('close')"
  >
    <Icon class="sv-toast-icon" :svg="statusIcon(color)" />
    <div class="sv-toast-text">
      <strong v-if="toast.title">{{ toast.title }}</strong>
      {{ toast.message }}
    </div>
    <Button v-if="toast.action" size="sm" variant="ghost" @click="act">{{ toast.action.label }}</Button>
    <CloseButton @click="emit('close')" />
  </div>
</template>
