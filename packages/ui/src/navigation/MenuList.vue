<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { reactive, watch } from 'vue'
import Icon from '../shared/Icon.vue'
import { useLink } from '../shared/link.ts'
import { NativeButton } from '../shared/native-button.ts'
import ItemLabel from './ItemLabel.vue'
import type { MenuItem } from './types.ts'

const { items, trail } = defineProps<{
  items: readonly MenuItem[]
  trail: readonly MenuItem[]
  draw?: (props: { item: MenuItem }) => unknown
}>()
const emit = defineEmits<{ select: [item: MenuItem] }>()

const linkTo = useLink()
const rowOf = ({ to, disabled }: MenuItem) =>
  to && !disabled ? linkTo(to) : { is: NativeButton, attrs: { type: 'button', disabled } }

// A group opens when the current entry moves into it, and only the user closes it.
const openGroups = reactive(new Set<number>())
watch(
  () => items.findIndex((item) => trail.includes(item)),
  (index) => openGroups.add(index),
  { immediate: true },
)

function onToggle(index: number, { target }: Event) {
  openGroups[(target as HTMLDetailsElement).open ? 'add' : 'delete'](index)
}
</script>

<template>
  <ul class="sv-menu-list">
    <li v-for="(item, index) in items" :key="index">
      <template v-if="item.children && item.heading">
        <div class="sv-menu-heading">{{ item.label }}</div>
        <MenuList :items="item.children" :trail :draw @select="emit('select', $event)" />
      </template>
      <details
        v-else-if="item.children && !item.disabled"
        :open="openGroups.has(index)"
        @toggle="onToggle(index, $event)"
      >
        <summary class="sv-menu-item sv-focusable">
          <ItemLabel :item><component :is="draw" v-if="draw" :item /></ItemLabel>
          <Icon class="sv-menu-caret" :svg="chevronIcon" />
        </summary>
        <MenuList :items="item.children" :trail :draw @select="emit('select', $event)" />
      </details>
      <component
        :is="rowOf(item).is"
        v-else
        v-bind="rowOf(item).attrs"
        class="sv-menu-item sv-focusable"
        :aria-current="item === trail.at(-1) ? 'page' : undefined"
        @click="emit('select', item)"
      >
        <ItemLabel :item><component :is="draw" v-if="draw" :item /></ItemLabel>
      </component>
    </li>
  </ul>
</template>
