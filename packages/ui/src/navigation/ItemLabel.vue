<script setup lang="ts">
import Badge from '../content/Badge.vue'
import Icon from '../general/icon/Icon.vue'

defineProps<{ item: { label: string; icon?: string; badge?: string | number } }>()
</script>

<template>
  <Icon v-if="item.icon" :svg="item.icon" />
  <span class="sv-item-label"><slot>{{ item.label }}</slot></span>
  <Badge v-if="item.badge != null && item.badge !== ''">{{ item.badge }}</Badge>
</template>
