<script setup lang="ts">
import { useForm } from 'vee-validate'
import { blankModel } from './parts/rule.ts'
import VeeField from './parts/VeeField.vue'

const { names } = defineProps<{ names: string[] }>()

const submit = useForm({ initialValues: blankModel(names) }).handleSubmit(() => {})
</script>

<template>
  <form @submit="submit">
    <VeeField v-for="name in names" :key="name" :name />
    <button id="submit">Go</button>
  </form>
</template>
