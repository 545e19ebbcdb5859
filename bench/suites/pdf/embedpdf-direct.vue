<script setup lang="ts">
import EmbedViewer from './parts/EmbedViewer.vue'

defineProps<{ url: string; page: number }>()
</script>

<template>
  <EmbedViewer :url :page :worker="false" />
</template>
