<script setup lang="ts">
import { Spinner } from 'strapvue'
</script>

<template>
  <span><Spinner size="sm" label="Working" /> Checking the address</span>
</template>
