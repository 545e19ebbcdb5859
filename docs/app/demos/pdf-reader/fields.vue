<script setup lang="ts">
import { Button, Checkbox } from 'strapvue'
import { PdfReader, usePdfReader } from 'strapvue/pdf'
import { ref } from 'vue'

const reader = usePdfReader()
const readonly = ref(false)
const stored = ref('')

async function store() {
  const values = await reader.getFields()
  // An app would send them to its server here.
  stored.value = JSON.stringify(values)
  reader.markSaved(values)
}
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2 mb-2">
    <Button
      variant="outline"
      :disabled="reader.status !== 'ready'"
      @click="reader.setFields({ Department: 'Accounts', Approved: true })"
      >Fill in</Button
    >
    <Button :disabled="!reader.modified" @click="store">Store</Button>
    <Checkbox v-model="readonly" label="Read-only" />
  </div>
  <PdfReader src="/sample.pdf#page=5" :reader :readonly :toolbar="false" height="24rem" />
  <p class="mt-2 mb-0 text-break" role="status">{{ reader.modified ? 'Unsaved changes' : stored }}</p>
</template>
