<script setup lang="ts">
import { PdfReader } from 'strapvue/pdf'
</script>

<template>
  <PdfReader src="/sample.pdf" fit="width" height="32rem" />
</template>
