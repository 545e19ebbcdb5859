<script setup lang="ts">
import { useField } from 'vee-validate'
import { messageFor } from './rule.ts'

const props = defineProps<{ name: string }>()

const { value, errorMessage } = useField<string>(
  () => props.name,
  (text) => messageFor(text) ?? true,
)
</script>

<template>
  <div>
    <label :for="name">{{ name }}</label>
    <input :id="name" v-model="value" :aria-invalid="!!errorMessage" />
    <div v-if="errorMessage">{{ errorMessage }}</div>
  </div>
</template>
