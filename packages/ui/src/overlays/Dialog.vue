<!-- A modal window that keeps the focus inside it and gives it back on closing. -->
<script setup lang="ts">
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import ModalLayer from './modal/ModalLayer.ts'
import type { DialogSize, ModalProps, ModalSlots } from './types.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const {
  closable = true,
  closeOnBackdrop = true,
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
  <ModalLayer
    v-if="open"
    :class="['sv-dialog', `sv-dialog-${size}`]"
    v-bind="{ title, closable, closeOnBackdrop, confirmDiscard, beforeClose, ...$attrs }"
    @close="onClose"
  >
    <template v-for="(_, name) in $slots" #[name]="given"
      ><slot :name="name as keyof ModalSlots" v-bind="{ ...given }"
    /></template>
  </ModalLayer>
</template>
