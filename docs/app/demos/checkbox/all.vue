<script setup lang="ts">
import { Checkbox, CheckboxList } from 'strapvue'
import { ref } from 'vue'

const channels = ['Email', 'Post', 'Phone']
const chosen = ref(['Email'])
</script>

<template>
  <div class="vstack gap-3">
    <Checkbox
      label="All channels"
      :model-value="chosen.length === channels.length"
      :indeterminate="chosen.length > 0 && chosen.length < channels.length"
      @update:model-value="chosen = $event ? [...channels] : []"
    />
    <CheckboxList v-model="chosen" aria-label="Channels" :options="channels" inline />
  </div>
</template>
