<script setup lang="ts">
import { Button, useToast } from 'strapvue'

const toast = useToast()
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Button variant="outline" color="success" @click="toast.success('Invoice saved')">Success</Button>
    <Button
      variant="outline"
      color="danger"
      @click="toast.error('The mail server refused it.', { title: 'Not sent' })"
      >Error</Button
    >
  </div>
</template>
