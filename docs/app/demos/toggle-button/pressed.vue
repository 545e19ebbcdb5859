<script setup lang="ts">
import pinIcon from 'bootstrap-icons/icons/pin.svg?raw'
import pinnedIcon from 'bootstrap-icons/icons/pin-fill.svg?raw'
import { ToggleButton } from 'strapvue'
import { ref } from 'vue'

const overdue = ref(true)
const pinned = ref(false)
</script>

<template>
  <div class="hstack gap-2">
    <ToggleButton v-model="overdue" label="Only overdue" />
    <ToggleButton v-model="pinned" label="Pin" :icon="pinIcon" :pressed-icon="pinnedIcon" icon-only />
  </div>
</template>
