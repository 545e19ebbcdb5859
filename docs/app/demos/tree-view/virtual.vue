<script setup lang="ts">
import { TreeView } from 'strapvue'

const items = Array.from({ length: 100 }, (_, aisle) => ({
  value: aisle,
  label: `Aisle ${aisle + 1}`,
  children: Array.from({ length: 99 }, (_, bin) => ({
    value: `${aisle}-${bin}`,
    label: `Bin ${aisle + 1}-${bin + 1}`,
  })),
}))
</script>

<template>
  <TreeView label="Stock" :items virtual searchable checkable height="18rem" />
</template>
