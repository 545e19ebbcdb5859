<script setup lang="ts">
import { Button, Result } from 'strapvue'
</script>

<template>
  <Result status="success" title="24 invoices were sent" description="Copies are in the archive." :level="3"
    ><template #actions><Button>Show them</Button></template></Result
  >
</template>
