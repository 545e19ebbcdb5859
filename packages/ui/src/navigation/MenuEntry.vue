<script setup lang="ts">
import { computed } from 'vue'
import { useLink } from '../foundation/vue/link.ts'
import { NativeButton } from '../foundation/dom/native-button.ts'
import ItemLabel from './ItemLabel.vue'
import type { MenuItem } from './types.ts'

const { item } = defineProps<{
  item: MenuItem
  current: boolean
  draw?: (props: { item: MenuItem }) => unknown
}>()
const emit = defineEmits<{ select: [] }>()

const linkTo = useLink()
const root = computed(() => {
  if (!item.to || item.disabled)
    return { is: NativeButton, attrs: { type: 'button', disabled: item.disabled } }
  const { is, attrs } = linkTo(item.to)
  return { is, attrs: item.target ? { ...attrs, target: item.target } : attrs }
})
</script>

<template>
  <component
    :is="root.is"
    v-bind="root.attrs"
    class="sv-menu-item sv-focusable"
    :aria-current="current ? 'page' : undefined"
    @click="emit('select')"
  >
    <ItemLabel :item><component :is="draw" v-if="draw" :item /></ItemLabel>
  </component>
</template>
