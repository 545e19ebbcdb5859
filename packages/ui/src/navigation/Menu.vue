<!-- An app's navigation: a list of links with groups that fold, which marks the current page. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useAppMessages } from '../config/useAppMessages.ts'
import { currentTrail } from './current-item.ts'
import MenuList from './MenuList.vue'
import type { MenuItem } from './types.ts'
import { useAppRouter } from './useAppRouter.ts'

const { items, active } = defineProps<{
  /** The entries. */
  items: readonly MenuItem[]
  /** The `value` of the current entry, or a path. By default the router's current path. */
  active?: string | number
  /** Name for screen readers. Give each its own when a page has several. */
  label?: string
}>()

const emit = defineEmits<{
  /** An entry that is not a group was chosen. */
  select: [item: MenuItem]
}>()

defineSlots<{
  /** Replaces the text of each entry. */
  item?: (props: { item: MenuItem }) => unknown
}>()

const t = useAppMessages()
const { currentPath, pathOf } = useAppRouter()
const trail = computed(() => currentTrail(items, active ?? currentPath(), pathOf))
</script>

<template>
  <nav class="sv-menu" :aria-label="label ?? t('navigation')">
    <MenuList :items :trail :draw="$slots.item" @select="emit('select', $event)" />
  </nav>
</template>
