<script setup lang="ts">
import { PdfReader, type PdfErrorCode } from 'strapvue/pdf'
import { ref } from 'vue'

// What a server sends once the session has run out.
const signInPage = new TextEncoder().encode('<!doctype html><title>Sign in</title>')
const code = ref<PdfErrorCode>()
</script>

<template>
  <PdfReader :src="signInPage" :toolbar="false" height="18rem" @error="code = $event.code" />
  <p class="mt-2 mb-0">Code of the error: {{ code }}</p>
</template>
