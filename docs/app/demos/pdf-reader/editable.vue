<script setup lang="ts">
import { PdfReader, usePdfReader } from 'strapvue/pdf'

const reader = usePdfReader()
</script>

<template>
  <PdfReader src="/sample.pdf" editable :confirm-leave="false" height="34rem" :reader />
  <p class="mt-2 mb-0" role="status">
    {{ reader.modified ? 'Download it to keep your changes.' : 'Nothing to save.' }}
  </p>
</template>
