<script setup lang="ts">
import { Button, Result } from 'strapvue'
</script>

<template>
  <Result :status="404" :level="3"
    ><template #actions><Button to="/">Go to the start</Button></template></Result
  >
</template>
