<script setup lang="ts">
import { Upload } from 'strapvue'
import { ref } from 'vue'

const receipts = ref<File[]>([])
</script>

<template>
  <Upload
    v-model="receipts"
    label="Receipts"
    hint="Up to three PDFs or images of 2 MB each."
    multiple
    accept=".pdf,image/*"
    :max-size="2_000_000"
    :max-items="3"
  />
</template>
