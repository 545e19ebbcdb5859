<script setup lang="ts">
import { DateTimePicker, InputNumber, Select, ValidateForm } from 'strapvue'
import 'strapvue/style.css'
import { mixedModel, type MixedProps } from './parts/model.ts'

const { groups } = defineProps<MixedProps>()

const model = mixedModel(groups, '2025-03-01')
</script>

<template>
  <ValidateForm :model>
    <template v-for="(_, index) in model.rows" :key="index">
      <Select :name="`rows.${index}.choice`" label="Choice" :options required />
      <DateTimePicker :name="`rows.${index}.day`" label="Day" required />
      <InputNumber :name="`rows.${index}.amount`" label="Amount" required />
    </template>
  </ValidateForm>
</template>
