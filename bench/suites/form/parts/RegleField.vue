<script setup lang="ts">
import { toRef } from 'vue'

const props = defineProps<{
  name: string
  field: { $value: unknown; $error: boolean; $errors: object }
}>()

const value = toRef(props.field, '$value')
</script>

<template>
  <div>
    <label :for="name">{{ name }}</label>
    <input :id="name" v-model="value" :aria-invalid="field.$error" />
    <div v-if="field.$error">{{ Object.values(field.$errors)[0] }}</div>
  </div>
</template>
