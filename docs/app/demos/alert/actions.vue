<script setup lang="ts">
import { Alert, Button } from 'strapvue'
</script>

<template>
  <Alert color="success" closable>The invoice was sent.</Alert>
  <Alert color="danger" title="The export failed" class="mb-0"
    >The server did not answer.
    <template #actions><Button size="sm" color="danger">Try again</Button></template></Alert
  >
</template>
