<script setup lang="ts">
import { NDatePicker, NForm, NFormItem, NInputNumber, NSelect } from 'naive-ui'
import { mixedModel, type MixedProps } from './parts/model.ts'

const { groups } = defineProps<MixedProps>()

const model = mixedModel(groups, Date.UTC(2025, 2, 1))
</script>

<template>
  <NForm :model>
    <template v-for="(row, index) in model.rows" :key="index">
      <NFormItem :path="`rows[${index}].choice`" label="Choice" required
        ><NSelect v-model:value="row.choice" :options
      /></NFormItem>
      <NFormItem :path="`rows[${index}].day`" label="Day" required
        ><NDatePicker v-model:value="row.day"
      /></NFormItem>
      <NFormItem :path="`rows[${index}].amount`" label="Amount" required
        ><NInputNumber v-model:value="row.amount"
      /></NFormItem>
    </template>
  </NForm>
</template>
