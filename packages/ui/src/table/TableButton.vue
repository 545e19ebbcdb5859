<script setup lang="ts">
import { computed } from 'vue'
import { parseIcon } from '../general/icon/parse-icon.ts'

const { icon } = defineProps<{ icon?: string; label: string; directional?: boolean }>()

// Not a Button around an Icon: every row has some of these, and each component instance counts.
const shape = computed(() => icon && parseIcon(icon))
</script>

<template>
  <button type="button" class="sv-table-button" :aria-label="label" :title="label">
    <slot v-if="!shape" />
    <svg
      v-else
      class="sv-icon"
      :class="directional && 'sv-icon-directional'"
      :viewBox="shape.viewBox"
      aria-hidden="true"
    >
      <path v-for="{ d, fillRule } in shape.paths" :key="d" :d :fill-rule />
    </svg>
  </button>
</template>
