<script setup lang="ts">
import { computed, inject, ref, type Ref } from 'vue'
import { messageFor } from './rule.ts'

defineProps<{ name: string }>()

const submitted = inject<Ref<boolean>>('submitted')!
const value = ref('')
const dirty = ref(false)
const error = computed(() => (submitted.value || dirty.value ? messageFor(value.value) : undefined))
</script>

<template>
  <div>
    <label :for="name">{{ name }}</label>
    <input :id="name" v-model="value" :aria-invalid="!!error" @input="dirty = true" />
    <div v-if="error">{{ error }}</div>
  </div>
</template>
