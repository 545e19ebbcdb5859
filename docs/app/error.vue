<script setup lang="ts">
import signpostIcon from 'bootstrap-icons/icons/signpost-split.svg?raw'
import type { NuxtError } from '#app'

defineProps<{ error: NuxtError }>()
</script>

<template>
  <SiteFrame>
    <Empty
      :icon="signpostIcon"
      :title="error.status === 404 ? 'There is no such page' : 'This page failed'"
      :description="error.message"
    >
      <Button to="/">Go to the start</Button>
    </Empty>
  </SiteFrame>
</template>
