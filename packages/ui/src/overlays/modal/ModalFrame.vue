<script setup lang="ts">
import { useId, useTemplateRef } from 'vue'
import CloseButton from '../../general/icon/CloseButton.vue'
import { useModalElement } from './useModalElement.ts'

defineProps<{ title?: string; closable?: boolean }>()
const emit = defineEmits<{ dismiss: [cause?: 'backdrop'] }>()
defineSlots<Partial<Record<'title' | 'default' | 'footer' | 'overlay', () => unknown>>>()

const titleId = useId()
const listeners = useModalElement(useTemplateRef('dialog'), (cause) => emit('dismiss', cause))
</script>

<template>
  <dialog
    ref="dialog"
    class="sv-modal"
    :aria-labelledby="title || $slots.title ? titleId : undefined"
    v-on="listeners"
  >
    <div class="sv-modal-content">
      <div v-if="title || $slots.title || closable" class="sv-modal-header">
        <h2 v-if="title || $slots.title" :id="titleId" class="sv-modal-title">
          <slot name="title">{{ title }}</slot>
        </h2>
        <CloseButton v-if="closable" @click="emit('dismiss')" />
      </div>
      <div v-if="$slots.default" class="sv-modal-body"><slot /></div>
      <div v-if="$slots.footer" class="sv-modal-footer"><slot name="footer" /></div>
    </div>
    <slot name="overlay" />
  </dialog>
</template>
