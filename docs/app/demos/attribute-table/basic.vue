<script setup lang="ts">
import { AttributeTable } from 'strapvue'
</script>

<template>
  <AttributeTable name="Circle" />
</template>
