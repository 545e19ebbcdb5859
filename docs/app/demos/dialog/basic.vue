<script setup lang="ts">
import { Button, Dialog } from 'strapvue'
import { ref } from 'vue'

const open = ref(false)
</script>

<template>
  <Button @click="open = true">Show terms</Button>
  <Dialog v-model:open="open" title="Payment terms"
    ><p>Invoices are due 30 days after they are issued.</p>
    <template #footer="{ close }"><Button @click="close">Got it</Button></template></Dialog
  >
</template>
