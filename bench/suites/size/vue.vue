<script setup lang="ts">
import { reactive } from 'vue'

const model = reactive({ text: '' })
</script>

<template>
  <input :value="model.text" @input="model.text = ($event.target as HTMLInputElement).value" />
</template>
