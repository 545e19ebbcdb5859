<script setup lang="ts">
import { NButton, NDatePicker, NForm, NFormItem, NInput, NInputNumber, NSelect } from 'naive-ui'
import { reactive } from 'vue'

const model = reactive({ text: null, amount: null, choice: null, day: null })
</script>

<template>
  <NForm :model>
    <NFormItem path="text" label="Text" required><NInput v-model:value="model.text" /></NFormItem>
    <NInputNumber v-model:value="model.amount" />
    <NSelect v-model:value="model.choice" :options="[{ value: 1, label: 'One' }]" />
    <NDatePicker v-model:value="model.day" />
    <NButton>Go</NButton>
  </NForm>
</template>
