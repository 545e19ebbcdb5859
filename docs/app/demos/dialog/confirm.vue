<script setup lang="ts">
import { Button, useConfirm } from 'strapvue'
import { ref } from 'vue'

const confirm = useConfirm()
const outcome = ref('')

async function remove() {
  const agreed = await confirm({
    title: 'Delete 3 invoices?',
    message: 'This cannot be undone.',
    confirmLabel: 'Delete',
    color: 'danger',
    action: () => new Promise((resolve) => setTimeout(resolve, 800)),
  })
  outcome.value = agreed ? 'Deleted' : 'Kept'
}
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-3">
    <Button color="danger" @click="remove">Delete</Button>
    <span role="status">{{ outcome }}</span>
  </div>
</template>
