<script setup lang="ts">
import { Textarea } from 'strapvue'
import { ref } from 'vue'

const note = ref<string | null>('Leave the parcel at the side door.')
</script>

<template>
  <Textarea v-model="note" label="Delivery note" auto-resize :rows="2" :max-length="80" validate-on="input" />
</template>
