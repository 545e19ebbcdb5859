<!-- A section that folds away under its title. The browser's page search finds text in it and opens it. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { onMounted, useTemplateRef } from 'vue'
import Icon from '../shared/Icon.vue'

defineProps<{
  /** Text of the bar that opens it. */
  title?: string
  /** Of the sections that share a group name, only one is open at a time. */
  group?: string
  /** Keeps it as it is. */
  disabled?: boolean
}>()

/** Whether the content is shown. */
const open = defineModel<boolean>('open', { default: false })

defineSlots<{
  /** The content. It stays mounted while closed. */
  default?: () => unknown
  /** Replaces the text of the bar. */
  title?: () => unknown
}>()

const details = useTemplateRef('details')
const readState = () => (open.value = details.value?.open ?? open.value)
// It works before hydration, so the user may have opened it already.
onMounted(readState)
</script>

<template>
  <details ref="details" class="sv-collapse" :name="group" :open @toggle="readState">
    <summary
      class="sv-focusable"
      :aria-disabled="disabled || undefined"
      @click="disabled && $event.preventDefault()"
    >
      <span><slot name="title">{{ title }}</slot></span>
      <Icon :svg="chevronIcon" />
    </summary>
    <div class="sv-collapse-body"><slot /></div>
  </details>
</template>
