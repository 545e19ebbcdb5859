<script setup lang="ts">
import { Button, InputText, Popover } from 'strapvue'
import { ref } from 'vue'

const note = ref<string | null>(null)
</script>

<template>
  <Popover title="Add a note"
    ><template #trigger><Button variant="outline" color="secondary">Note</Button></template>
    <template #default="{ close }"
      ><InputText v-model="note" label="Text" autofocus />
      <Button size="sm" class="mt-2" @click="close">Done</Button></template
    ></Popover
  >
</template>
