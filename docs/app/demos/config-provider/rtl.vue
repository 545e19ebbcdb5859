<script setup lang="ts">
import { ConfigProvider, Pagination } from 'strapvue'
</script>

<template>
  <ConfigProvider locale="ar-EG"><Pagination :total="200" label="الصفحات" /></ConfigProvider>
</template>
