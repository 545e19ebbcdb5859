<script setup lang="ts">
import { Button, useToast } from 'strapvue'

const toast = useToast({ position: 'top-end', merge: true })

function send() {
  toast.show({ id: 'reminders', message: 'Sending reminders…', duration: 0 })
  setTimeout(() => toast.success('12 reminders were sent.', { id: 'reminders' }), 1500)
}
</script>

<template>
  <div class="d-flex flex-wrap gap-2">
    <Button @click="send">Send reminders</Button>
    <Button variant="outline" @click="toast.warning('The printer is offline.')">Print</Button>
  </div>
</template>
