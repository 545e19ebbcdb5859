<!-- A keyword or an active filter, which the user may be allowed to remove. -->
<script setup lang="ts">
import removeIcon from 'bootstrap-icons/icons/x-lg.svg?raw'
import { onBeforeUnmount, useId, useTemplateRef } from 'vue'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { handFocusOn } from '../foundation/dom/focus-neighbours.ts'
import Icon from '../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { ignoreSecondPress } from '../foundation/dom/second-press.ts'
import type { Color, Size } from '../foundation/types.ts'

treatNullAsAbsent()

const { color = 'secondary', size = 'md' } = defineProps<{
  /** Theme colour. */
  color?: Color
  /** Size. */
  size?: Size
  /** SVG source of an icon before the text. */
  icon?: string
  /** Adds a button that asks to remove it. */
  closable?: boolean
  /** Makes that button unusable. */
  disabled?: boolean
}>()

const emit = defineEmits<{
  /** The user asked to remove it. The tag stays until you stop rendering it. */
  close: []
}>()

defineSlots<{
  /** The text. */
  default?: () => unknown
}>()

const t = useAppMessages()
const id = useId()
const root = useTemplateRef('root')
onBeforeUnmount(() => handFocusOn(root.value))

function close() {
  // The next tag's button moves under the pointer.
  ignoreSecondPress()
  emit('close')
}
</script>

<template>
  <span ref="root" :class="['sv-tag sv-subtle', `sv-tag-${size}`, `sv-color-${color}`]">
    <Icon v-if="icon" :svg="icon" />
    <span :id="`${id}-text`" class="sv-tag-text"><slot /></span>
    <button
      v-if="closable"
      :id
      type="button"
      class="sv-close"
      :disabled
      :aria-label="t('remove')"
      :aria-labelledby="`${id} ${id}-text`"
      @click="close"
      @keydown.delete="$event.repeat || close()"
    >
      <Icon :svg="removeIcon" />
    </button>
  </span>
</template>
