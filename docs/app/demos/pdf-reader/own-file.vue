<script setup lang="ts">
import { PdfReader } from 'strapvue/pdf'
import { shallowRef } from 'vue'

const file = shallowRef<File>()

function choose(event: Event) {
  file.value = (event.target as HTMLInputElement).files?.[0]
}
</script>

<template>
  <label class="form-label d-block mb-3">
    A PDF of your own
    <input class="form-control mt-1" type="file" accept=".pdf,application/pdf" @change="choose" />
  </label>
  <PdfReader :src="file" :height="file ? '80vh' : '18rem'" />
</template>
