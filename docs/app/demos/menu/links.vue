<script setup lang="ts">
import { Menu, type MenuItem } from 'strapvue'

const items: MenuItem[] = [
  {
    label: 'Navigation',
    heading: true,
    children: [
      { label: 'Layout', to: '/components/layout' },
      { label: 'Menu', to: '/components/menu' },
      { label: 'Tabs', to: '/components/tabs' },
    ],
  },
]
</script>

<template>
  <Menu label="Related pages" :items style="max-width: 16rem" />
</template>
