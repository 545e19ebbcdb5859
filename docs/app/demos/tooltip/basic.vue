<script setup lang="ts">
import { Button, Tooltip } from 'strapvue'

const sides = ['top', 'bottom', 'left', 'right'] as const
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Tooltip v-for="side in sides" :key="side" :placement="side" text="Sends a copy to the customer"
      ><Button variant="outline" color="secondary">{{ side }}</Button></Tooltip
    >
  </div>
</template>
