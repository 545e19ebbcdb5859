<!-- A modal panel at an edge of the screen. -->
<script setup lang="ts">
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import type { Size } from '../foundation/types.ts'
import ModalLayer from './modal/ModalLayer.ts'
import type { ModalProps, ModalSlots } from './types.ts'

treatNullAsAbsent()

defineOptions({ inheritAttrs: false })

const {
  closable = true,
  closeOnBackdrop = true,
  confirmDiscard = true,
  size = 'md',
  placement = 'end',
} = defineProps<
  ModalProps & {
    /** Width, or height at the top and bottom. */
    size?: Size
    /** The edge it is attached to. `start` and `end` follow the reading direction. */
    placement?: 'start' | 'end' | 'top' | 'bottom'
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
    :class="['sv-drawer', `sv-drawer-${placement}`, `sv-drawer-${size}`]"
    v-bind="{ title, closable, closeOnBackdrop, confirmDiscard, beforeClose, ...$attrs }"
    @close="onClose"
  >
    <template v-for="(_, name) in $slots" #[name]="given"
      ><slot :name="name as keyof ModalSlots" v-bind="{ ...given }"
    /></template>
  </ModalLayer>
</template>
