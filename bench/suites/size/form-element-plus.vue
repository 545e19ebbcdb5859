<script setup lang="ts">
import { ElButton, ElDatePicker, ElForm, ElFormItem, ElInput, ElInputNumber, ElSelect } from 'element-plus'
import 'element-plus/es/components/button/style/css'
import 'element-plus/es/components/date-picker/style/css'
import 'element-plus/es/components/form/style/css'
import 'element-plus/es/components/input-number/style/css'
import 'element-plus/es/components/select/style/css'
import { reactive } from 'vue'

const model = reactive({ text: '', amount: 0, choice: 1, day: '' })
</script>

<template>
  <ElForm :model>
    <ElFormItem prop="text" label="Text" required><ElInput v-model="model.text" /></ElFormItem>
    <ElInputNumber v-model="model.amount" />
    <ElSelect v-model="model.choice" :options="[{ value: 1, label: 'One' }]" />
    <ElDatePicker v-model="model.day" />
    <ElButton>Go</ElButton>
  </ElForm>
</template>
