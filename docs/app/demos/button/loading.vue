<script setup lang="ts">
import { Button } from 'strapvue'
import { ref } from 'vue'

const loading = ref(false)

function send() {
  loading.value = true
  setTimeout(() => (loading.value = false), 1500)
}
</script>

<template>
  <Button :loading @click="send">Send reminder</Button>
</template>
