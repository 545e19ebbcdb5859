<script setup lang="ts">
import { Button } from 'strapvue'
</script>

<template>
  <Button to="/guide/installation" variant="outline">Read the guide</Button>
</template>
