<script setup lang="ts">
import { Button, InputText, minLength, required, ValidateForm } from 'strapvue'
import 'strapvue/style.css'
import { reactive } from 'vue'
import { blankModel } from './parts/rule.ts'

const { names } = defineProps<{ names: string[] }>()

const model = reactive(blankModel(names))
const rules = [required('ERR required'), minLength(3, 'ERR short')]
</script>

<template>
  <ValidateForm :model>
    <InputText v-for="name in names" :key="name" :name :label="name" :rules />
    <Button id="submit" type="submit">Go</Button>
  </ValidateForm>
</template>
