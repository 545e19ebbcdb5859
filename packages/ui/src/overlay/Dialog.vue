<!-- A modal window that keeps the focus inside it and gives it back on closing. -->
<script setup lang="ts">
import { treatNullAsAbsent } from '../shared/null-as-absent.ts'
import OverlayPortal from './layer/OverlayPortal.ts'
import { authorScope } from './modal/author-scope.ts'
import GuardedModal from './modal/GuardedModal.vue'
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

const scope = authorScope()

function onClose() {
  open.value = false
  emit('close')
}
</script>

<template>
  <OverlayPortal v-if="open"
    ><GuardedModal
      :class="['sv-dialog', `sv-dialog-${size}`]"
      :title
      :closable
      :close-on-backdrop
      :confirm-discard
      :before-close
      v-bind="{ ...scope, ...$attrs }"
      @close="onClose"
    >
      <template v-if="$slots.title" #title><slot name="title" /></template>
      <template #default="{ close }"><slot :close /></template>
      <template v-if="$slots.footer" #footer="{ close }"
        ><slot name="footer" :close
      /></template> </GuardedModal
  ></OverlayPortal>
</template>
