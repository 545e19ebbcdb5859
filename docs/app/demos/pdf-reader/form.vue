<script setup lang="ts">
import { Button } from 'strapvue'
import { PdfReader } from 'strapvue/pdf'
</script>

<template>
  <PdfReader src="/sample.pdf" :page="5" :toolbar="['title', 'zoom']" file-name="approved.pdf" height="28rem">
    <template #toolbar-end="{ reader }">
      <Button size="sm" :disabled="!reader.modified" @click="reader.download">Save</Button>
    </template>
  </PdfReader>
</template>
