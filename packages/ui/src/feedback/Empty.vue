<!-- Says that there is nothing to show, and what can be done about it. -->
<script setup lang="ts">
import inboxIcon from 'bootstrap-icons/icons/inbox.svg?raw'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import Icon from '../general/icon/Icon.vue'

defineProps<{
  /** The main line. By default a translated "Nothing here yet". */
  title?: string
  /** A second line that explains. */
  description?: string
  /** SVG source of the icon. By default an inbox. */
  icon?: string
}>()

defineSlots<{
  /** Buttons or links below the text. */
  default?: () => unknown
  /** Replaces the icon. */
  image?: () => unknown
}>()

const t = useAppMessages()
</script>

<template>
  <div class="sv-empty">
    <slot name="image"
      ><span class="sv-empty-icon"><Icon :svg="icon ?? inboxIcon" /></span
    ></slot>
    <div class="sv-empty-title">{{ title ?? t('empty') }}</div>
    <div v-if="description" class="sv-empty-description">{{ description }}</div>
    <div v-if="$slots.default" class="sv-empty-actions"><slot /></div>
  </div>
</template>
