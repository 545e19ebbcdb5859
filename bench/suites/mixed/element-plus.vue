<script setup lang="ts">
import { ElDatePicker, ElForm, ElFormItem, ElInputNumber, ElSelect } from 'element-plus'
import 'element-plus/es/components/date-picker/style/css'
import 'element-plus/es/components/form/style/css'
import 'element-plus/es/components/input-number/style/css'
import 'element-plus/es/components/select/style/css'
import { mixedModel, type MixedProps } from './parts/model.ts'

const { groups } = defineProps<MixedProps>()

const model = mixedModel(groups, new Date(2025, 2, 1))
</script>

<template>
  <ElForm :model>
    <template v-for="(row, index) in model.rows" :key="index">
      <ElFormItem :prop="`rows.${index}.choice`" label="Choice" required
        ><ElSelect v-model="row.choice" :options
      /></ElFormItem>
      <ElFormItem :prop="`rows.${index}.day`" label="Day" required
        ><ElDatePicker v-model="row.day"
      /></ElFormItem>
      <ElFormItem :prop="`rows.${index}.amount`" label="Amount" required
        ><ElInputNumber v-model="row.amount"
      /></ElFormItem>
    </template>
  </ElForm>
</template>
