<script setup lang="ts">
import { provide, ref } from 'vue'
import './parts/off-screen.css'
import OwnField from './parts/OwnField.vue'

defineProps<{ names: string[] }>()

const submitted = ref(false)
provide('submitted', submitted)
</script>

<template>
  <form @submit.prevent="submitted = true">
    <div><OwnField v-for="name in names" :key="name" :name /></div>
    <button id="submit">Go</button>
  </form>
</template>
