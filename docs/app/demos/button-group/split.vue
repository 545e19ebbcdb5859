<script setup lang="ts">
import { Button, ButtonGroup } from 'strapvue'
import { ref } from 'vue'

const done = ref('')
const items = [{ label: 'Save and send' }, { label: 'Save as a draft' }]
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-3">
    <ButtonGroup :items menu-label="Other ways to save" @select="done = $event.label"
      ><Button @click="done = 'Save'">Save</Button></ButtonGroup
    ><span role="status">{{ done }}</span>
  </div>
</template>
