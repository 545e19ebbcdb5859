<script setup lang="ts">
import { PdfReader } from 'strapvue/pdf'
import 'strapvue/style.css'

defineProps<{ url: string; page: number }>()
</script>

<template>
  <PdfReader :src="url" :page fit="actual" height="100vh" />
</template>
