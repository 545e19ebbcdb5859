<script setup lang="ts">
import houseIcon from 'bootstrap-icons/icons/house.svg?raw'
import { Breadcrumb } from 'strapvue'

const items = [
  { label: 'Home', to: '/', icon: houseIcon },
  { label: 'Layout', to: '/components/layout' },
  { label: 'Breadcrumb' },
]
</script>

<template>
  <Breadcrumb :items />
</template>
