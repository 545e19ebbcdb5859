<script setup lang="ts">
import { PdfReader } from 'strapvue/pdf'
import { ref } from 'vue'

const page = ref(2)
</script>

<template>
  <PdfReader v-model:page="page" src="/sample.pdf" sidebar="thumbnails" height="32rem" />
  <p class="mt-2 mb-0">You are on page {{ page }}.</p>
</template>
