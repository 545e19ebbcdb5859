<script setup lang="ts">
import { toRef } from 'vue'

const props = defineProps<{
  name: string
  field: { $value: unknown; $error: boolean; $errors: readonly string[] }
}>()

const value = toRef(props.field, '$value')
</script>

<template>
  <div>
    <label :for="name">{{ name }}</label>
    <input :id="name" v-model="value" :aria-invalid="field.$error" />
    <div v-if="field.$error">{{ field.$errors[0] }}</div>
  </div>
</template>
