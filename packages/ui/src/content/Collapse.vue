<!-- A section that folds away under its title. The browser's page search finds text in it and opens it. -->
<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { nextTick, onMounted, useTemplateRef } from 'vue'
import Icon from '../general/icon/Icon.vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'

treatNullAsAbsent()

const { group, disabled } = defineProps<{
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

/** For what the browser does by itself: a page search, the closing of a group's other section, a click before hydration. */
async function followBrowser() {
  const element = details.value
  if (!element || element.open === open.value) return
  if (!disabled || group) open.value = element.open
  await nextTick()
  // Opening it again would close the other one of its group.
  if (element.open || !group) element.open = open.value
}
onMounted(followBrowser)

function onClick(event: MouseEvent) {
  const control = (event.target as Element).closest(
    'a[href], button, input, label, select, textarea, summary',
  )
  if (event.defaultPrevented || control !== event.currentTarget) return
  // The app decides, and the element follows the model.
  event.preventDefault()
  if (!disabled) open.value = !open.value
}
</script>

<template>
  <details ref="details" class="sv-collapse" :name="group" :open @toggle="followBrowser">
    <summary class="sv-focusable" :aria-disabled="disabled || undefined" @click="onClick">
      <span><slot name="title">{{ title }}</slot></span>
      <Icon :svg="chevronIcon" />
    </summary>
    <div class="sv-collapse-body"><slot /></div>
  </details>
</template>
