<script setup lang="ts">
import { Tag } from 'strapvue'
import { reactive } from 'vue'

const tags = reactive(new Set(['Overdue', 'Over 1,000', 'This year']))
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Tag v-for="tag in tags" :key="tag" color="primary" closable @close="tags.delete(tag)">{{ tag }}</Tag>
  </div>
</template>
