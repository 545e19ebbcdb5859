<script setup lang="ts">
import { ConfigProvider, Pagination } from 'strapvue'
import de from 'strapvue/locale/de'
</script>

<template>
  <ConfigProvider locale="de-DE" :messages="de"><Pagination :total="12500" show-summary /></ConfigProvider>
</template>
