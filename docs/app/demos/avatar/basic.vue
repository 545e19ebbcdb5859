<script setup lang="ts">
import buildingIcon from 'bootstrap-icons/icons/building.svg?raw'
import { Avatar } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Avatar name="Strapvue" src="/favicon.svg" />
    <Avatar name="Sales Team" color="success" />
    <Avatar name="Warehouse" :icon="buildingIcon" shape="square" color="warning" />
    <Avatar color="secondary" />
  </div>
</template>
