<script setup lang="ts">
import { Badge, Button, Card } from 'strapvue'
</script>

<template>
  <Card title="Invoice 1042" description="Due on 2 April" :heading-level="3"
    ><template #actions><Button size="sm" variant="outline" color="secondary">Edit</Button></template>
    Three lines, 1,280.00 in all.
    <template #footer><Badge color="warning" dot>Open</Badge></template></Card
  >
</template>
