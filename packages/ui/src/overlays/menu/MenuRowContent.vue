<script setup lang="ts">
import checkIcon from 'bootstrap-icons/icons/check2.svg?raw'
import chevronIcon from 'bootstrap-icons/icons/chevron-right.svg?raw'
import Icon from '../../general/icon/Icon.vue'
import type { DropdownAction } from '../types.ts'

defineProps<{ item: DropdownAction; draw?: (props: { item: DropdownAction }) => unknown }>()
</script>

<template>
  <span class="sv-dropdown-icon">
    <Icon v-if="item.checked ?? !!item.icon" :svg="item.checked ? checkIcon : item.icon!" />
  </span>
  <span class="sv-dropdown-label">
    <component :is="draw" v-if="draw" :item />
    <template v-else>{{ item.label }}</template>
  </span>
  <Icon v-if="item.children?.length" class="sv-dropdown-end sv-icon-directional" :svg="chevronIcon" />
  <span v-else-if="item.shortcut" class="sv-dropdown-end" aria-hidden="true">{{ item.shortcut }}</span>
</template>
