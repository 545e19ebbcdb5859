<!-- Says how something ended, or why a page cannot be shown, and what to do next. -->
<script setup lang="ts">
import { computed } from 'vue'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { useLaterMessages } from '../general/config/useLaterMessages.ts'
import Icon from '../general/icon/Icon.vue'
import { statusIcon } from './status-icon.ts'

treatNullAsAbsent()

const { status = 'info', level = 2 } = defineProps<{
  /** The outcome, or an HTTP status such as 403, 404 or 500, which is shown in place of the icon. */
  status?: 'success' | 'info' | 'warning' | 'danger' | number
  /** The heading. By default a translated one for the status. */
  title?: string
  /** A second line that explains. */
  description?: string
  /** SVG source of another icon. */
  icon?: string
  /** The level of the heading. */
  level?: 1 | 2 | 3 | 4 | 5 | 6
}>()

defineSlots<{
  /** Details below the text. */
  default?: () => unknown
  /** Buttons or links. */
  actions?: () => unknown
  /** Replaces the icon. */
  image?: () => unknown
}>()

const TITLES = {
  success: 'resultSuccess',
  info: 'resultInfo',
  warning: 'resultWarning',
  401: 'resultForbidden',
  403: 'resultForbidden',
  404: 'resultNotFound',
} as const

const t = useAppMessages()
const later = useLaterMessages()
const code = computed(() => Number(status) || undefined)
const color = computed(() => (code.value || typeof status === 'number' ? 'secondary' : status))
const usualTitle = computed(() => {
  const key = Number(status) >= 500 ? 'resultServerError' : TITLES[status as keyof typeof TITLES]
  return key ? later(key) : t('actionFailed')
})
</script>

<template>
  <div class="sv-result">
    <slot name="image">
      <span :class="['sv-result-sign', `sv-color-${color}`]">
        <Icon v-if="icon || !code" :svg="icon ?? statusIcon(color)" />
        <template v-else>{{ code }}</template>
      </span>
    </slot>
    <div class="sv-result-text" role="status">
      <component :is="`h${level}`" class="sv-result-title">{{ title ?? usualTitle }}</component>
      <div v-if="description" class="sv-result-description">{{ description }}</div>
    </div>
    <div v-if="$slots.default" class="sv-result-details"><slot /></div>
    <div v-if="$slots.actions" class="sv-result-actions"><slot name="actions" /></div>
  </div>
</template>
