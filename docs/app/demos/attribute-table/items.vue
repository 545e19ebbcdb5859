<script setup lang="ts">
import { AttributeTable } from 'strapvue'

const items = [
  { name: '--sv-sidebar-width', type: 'length', default: '15rem', description: 'Width of the **sidebar**.' },
  {
    name: '--sv-header-height',
    type: 'length',
    default: '3.5rem',
    description: 'Height of the `header` slot.',
  },
]
</script>

<template>
  <AttributeTable :items :searchable="false" />
</template>
