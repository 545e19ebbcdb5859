<script setup lang="ts">
import { useForm } from 'vee-validate'
import './parts/off-screen.css'
import { blankModel } from './parts/rule.ts'
import VeeField from './parts/VeeField.vue'

const { names } = defineProps<{ names: string[] }>()

const submit = useForm({ initialValues: blankModel(names) }).handleSubmit(() => {})
</script>

<template>
  <form @submit="submit">
    <div><VeeField v-for="name in names" :key="name" :name /></div>
    <button id="submit">Go</button>
  </form>
</template>
