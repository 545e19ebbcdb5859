<!-- An app's navigation: a list of links with groups that fold, which marks the current page. -->
<script setup lang="ts">
import { computed } from 'vue'
import { useAppMessages } from '../general/config/useAppMessages.ts'
import { treatNullAsAbsent } from '../foundation/vue/null-as-absent.ts'
import { trails } from './menu-trails.ts'
import MenuList from './MenuList.vue'
import type { MenuItem } from './types.ts'
import { useAppRouter } from './useAppRouter.ts'

treatNullAsAbsent()

const { items, active } = defineProps<{
  /** The entries. */
  items: readonly MenuItem[]
  /** The `value` of the current entry, or an address. By default the router's address, or else the browser's. */
  active?: string | number
  /** Name for screen readers. Give each its own when a page has several. */
  label?: string
}>()

const emit = defineEmits<{
  /** A link or a command was chosen. */
  select: [item: MenuItem]
}>()

defineSlots<{
  /** Replaces the text of each entry. */
  item?: (props: { item: MenuItem }) => unknown
}>()

const t = useAppMessages()
const { currentAddress, closestTo } = useAppRouter()
const trail = computed(() => {
  const all = [...trails(items)]
  const here = active ?? currentAddress()
  const named = here === undefined ? undefined : all.find(({ item }) => item.value === here)
  const address = typeof here === 'string' && /^[/?#]/.test(here) ? here : undefined
  return (named ?? closestTo(address, all, ({ item }) => item.to))?.places ?? []
})
</script>

<template>
  <nav class="sv-menu" :aria-label="label ?? t('navigation')">
    <MenuList :items :trail :draw="$slots.item" @select="emit('select', $event)" />
  </nav>
</template>
