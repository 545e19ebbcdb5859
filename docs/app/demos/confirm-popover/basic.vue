<script setup lang="ts">
import { Button, ConfirmPopover, useToast } from 'strapvue'

const toast = useToast()
const pause = () => new Promise((resolve) => setTimeout(resolve, 800))

async function refuse() {
  await pause()
  throw new Error('A paid invoice cannot be deleted.')
}
</script>

<template>
  <div class="d-flex flex-wrap gap-2">
    <ConfirmPopover
      title="Send the reminder?"
      confirm-label="Send"
      :action="pause"
      @confirm="toast.success('Sent')"
      ><template #trigger><Button>Remind</Button></template></ConfirmPopover
    ><ConfirmPopover
      title="Delete INV-1042?"
      message="This cannot be undone."
      color="danger"
      confirm-label="Delete"
      :action="refuse"
      ><template #trigger><Button color="danger" variant="outline">Delete</Button></template></ConfirmPopover
    >
  </div>
</template>
