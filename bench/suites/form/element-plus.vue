<script setup lang="ts">
import { ElForm, ElFormItem, ElInput } from 'element-plus'
import 'element-plus/es/components/form/style/css'
import 'element-plus/es/components/input/style/css'
import { reactive, useTemplateRef } from 'vue'
import { blankModel, validatorRules } from './parts/rule.ts'

const { names } = defineProps<{ names: string[] }>()

const model = reactive(blankModel(names))
const rules = validatorRules(names, 'change')
const form = useTemplateRef('form')
</script>

<template>
  <ElForm ref="form" :model :rules @submit.prevent="form?.validate(() => {})">
    <ElFormItem v-for="name in names" :key="name" :label="name" :prop="name"
      ><ElInput v-model="model[name]"
    /></ElFormItem>
    <button id="submit">Go</button>
  </ElForm>
</template>
