<script setup lang="ts">
import { Button } from 'strapvue'
import { PdfReader, usePdfReader } from 'strapvue/pdf'

const reader = usePdfReader()
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2 mb-2">
    <Button variant="outline" :disabled="reader.page <= 1" @click="reader.previousPage">Back</Button>
    <Button variant="outline" :disabled="reader.page >= reader.pageCount" @click="reader.nextPage"
      >Next</Button
    >
    <span v-if="reader.pageCount">Page {{ reader.page }} of {{ reader.pageCount }}</span>
    <Button @click="reader.search('payment')">Find “payment”</Button>
  </div>
  <PdfReader :reader src="/sample.pdf" :toolbar="false" fit="page" height="26rem" />
</template>
