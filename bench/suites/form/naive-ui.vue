<script setup lang="ts">
import { NForm, NFormItem, NInput } from 'naive-ui'
import { reactive, useTemplateRef } from 'vue'
import { blankModel, validatorRules } from './parts/rule.ts'

const { names } = defineProps<{ names: string[] }>()

const model = reactive(blankModel(names))
const rules = validatorRules(names, 'input')
const form = useTemplateRef('form')
</script>

<template>
  <NForm ref="form" :model :rules @submit.prevent="form?.validate().catch(() => {})">
    <NFormItem v-for="name in names" :key="name" :label="name" :path="name"
      ><NInput v-model:value="model[name]"
    /></NFormItem>
    <button id="submit">Go</button>
  </NForm>
</template>
