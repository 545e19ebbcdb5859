<!-- Avatars that overlap, with a count that opens the list of the others. -->
<script setup lang="ts">
import { computed } from 'vue'
import Avatar from '../../content/Avatar.vue'
import type { Size } from '../../foundation/types.ts'
import { treatNullAsAbsent } from '../../foundation/vue/null-as-absent.ts'
import { useConfig } from '../../general/config/config.ts'
import { useLaterMessages } from '../../general/config/useLaterMessages.ts'
import Popover from '../Popover.vue'
import type { AvatarItem } from './types.ts'

treatNullAsAbsent()

const {
  items,
  maxItems = Infinity,
  total = 0,
  size = 'md',
  shape = 'circle',
} = defineProps<{
  /** The members. */
  items: readonly AvatarItem[]
  /** How many avatars are shown before the count. */
  maxItems?: number
  /** How many members there are, where `items` holds only some. */
  total?: number
  /** Name for screen readers. */
  label?: string
  /** Diameter. */
  size?: Size
  /** Outline. */
  shape?: 'circle' | 'square'
}>()

defineSlots<{
  /** Replaces each avatar of the row. */
  item?: (props: { item: AvatarItem }) => unknown
}>()

const t = useLaterMessages()
const config = useConfig()
const shown = computed(() => items.slice(0, Math.max(0, maxItems)))
const others = computed(() => items.slice(shown.value.length))
const unlisted = computed(() => Math.max(0, total - items.length))
const count = computed(() => others.value.length + unlisted.value)
const counter = computed(() => ({
  class: [
    'sv-avatar sv-subtle sv-color-secondary sv-avatar-count',
    `sv-avatar-${size}`,
    `sv-avatar-${shape}`,
  ],
  'aria-label': t('othersCount', { count: count.value }),
  dir: 'ltr',
}))
const countText = computed(() =>
  count.value > 99
    ? `${(99).toLocaleString(config.locale)}+`
    : `+${count.value.toLocaleString(config.locale)}`,
)
const looksOf = ({ name, src, icon, color }: AvatarItem) => ({ name, src, icon, color, shape })
</script>

<template>
  <span class="sv-avatar-group" role="group" :aria-label="label">
    <span v-for="(item, index) in shown" :key="index" class="sv-avatar-seat">
      <slot name="item" :item><Avatar v-bind="looksOf(item)" :size :title="item.name" /></slot>
    </span>
    <span v-if="count" class="sv-avatar-seat">
      <Popover v-if="others.length">
        <template #trigger><button type="button" v-bind="counter">{{ countText }}</button></template>
        <div class="sv-avatar-others" role="list" tabindex="0" :aria-label="counter['aria-label']">
          <div v-for="(item, index) in others" :key="index" class="sv-avatar-other" role="listitem">
            <Avatar v-bind="looksOf(item)" size="sm" aria-hidden="true" />{{ item.name }}
          </div>
          <div v-if="unlisted" role="listitem">{{ t('othersCount', { count: unlisted }) }}</div>
        </div>
      </Popover>
      <span v-else role="img" v-bind="counter">{{ countText }}</span>
    </span>
  </span>
</template>
