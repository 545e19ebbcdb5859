<script setup lang="ts">
import { Button } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Button>Send</Button>
    <Button variant="outline" color="secondary">Preview</Button>
    <Button variant="ghost" color="danger">Delete</Button>
    <Button variant="link">Learn more</Button>
  </div>
</template>
