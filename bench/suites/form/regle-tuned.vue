<script setup lang="ts">
import { useRegle } from '@regle/core'
import { minLength, required, withMessage } from '@regle/rules'
import { reactive } from 'vue'
import './parts/off-screen.css'
import RegleField from './parts/RegleField.vue'
import { blankModel } from './parts/rule.ts'

const { names } = defineProps<{ names: string[] }>()

const rules = {
  required: withMessage(required, 'ERR required'),
  minLength: withMessage(minLength(3), 'ERR short'),
}
const { r$ } = useRegle(reactive(blankModel(names)), Object.fromEntries(names.map((name) => [name, rules])))
</script>

<template>
  <form @submit.prevent="r$.$validate()">
    <div><RegleField v-for="name in names" :key="name" :name :field="r$.$fields[name]!" /></div>
    <button id="submit">Go</button>
  </form>
</template>
