<script setup lang="ts">
import chevronIcon from 'bootstrap-icons/icons/chevron-down.svg?raw'
import { computed, reactive, watch } from 'vue'
import Icon from '../general/icon/Icon.vue'
import { rowKeys } from '../foundation/dom/row-keys.ts'
import ItemLabel from './ItemLabel.vue'
import { isGroup } from './menu-trails.ts'
import MenuEntry from './MenuEntry.vue'
import type { MenuItem } from './types.ts'

const { items, trail } = defineProps<{
  items: readonly MenuItem[]
  /** The place of the current entry in this list and in those below it. */
  trail: readonly number[]
  draw?: (props: { item: MenuItem }) => unknown
}>()
const emit = defineEmits<{ select: [item: MenuItem] }>()

const keys = computed(() => rowKeys(items))
const rows = computed(() =>
  items.map((item, place) => ({
    item,
    key: keys.value[place]!,
    current: trail[0] === place && trail.length === 1,
    below: trail[0] === place ? trail.slice(1) : [],
  })),
)

// A group opens when the current entry moves into it, and only the user closes it.
const toggled = reactive(new Map<string, boolean>())
const isOpen = (key: string, item: MenuItem) => toggled.get(key) ?? !!item.open
watch([() => keys.value[trail[0]!], () => trail.slice(1).join()], ([key]) => key && toggled.set(key, true), {
  immediate: true,
})
</script>

<template>
  <ul class="sv-menu-list">
    <li v-for="{ item, key, current, below } in rows" :key>
      <template v-if="item.heading && item.children">
        <div v-if="isGroup(item)" class="sv-menu-heading">{{ item.label }}</div>
        <MenuList
          v-if="isGroup(item)"
          :items="item.children"
          :trail="below"
          :draw
          @select="emit('select', $event)"
        />
      </template>
      <MenuEntry
        v-else-if="!isGroup(item) || item.disabled"
        :item
        :current
        :draw
        @select="emit('select', item)"
      />
      <template v-else-if="item.to">
        <div class="sv-menu-split">
          <MenuEntry :item :current :draw @select="emit('select', item)" />
          <button
            type="button"
            class="sv-close sv-menu-fold"
            :aria-label="item.label"
            :aria-expanded="isOpen(key, item)"
            @click="toggled.set(key, !isOpen(key, item))"
          >
            <Icon class="sv-menu-caret" :svg="chevronIcon" />
          </button>
        </div>
        <MenuList
          :hidden="!isOpen(key, item)"
          :items="item.children!"
          :trail="below"
          :draw
          @select="emit('select', $event)"
        />
      </template>
      <details
        v-else
        :open="isOpen(key, item)"
        @toggle="toggled.set(key, ($event.target as HTMLDetailsElement).open)"
      >
        <summary class="sv-menu-item sv-focusable">
          <ItemLabel :item><component :is="draw" v-if="draw" :item /></ItemLabel>
          <Icon class="sv-menu-caret" :svg="chevronIcon" />
        </summary>
        <MenuList :items="item.children!" :trail="below" :draw @select="emit('select', $event)" />
      </details>
    </li>
  </ul>
</template>
