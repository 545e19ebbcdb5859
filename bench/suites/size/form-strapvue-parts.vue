<script setup lang="ts">
import { reactive } from 'vue'

const model = reactive({ text: null, amount: null, choice: null, day: null })
</script>

<template>
  <ValidateForm :model>
    <InputText name="text" label="Text" required />
    <InputNumber name="amount" />
    <Select name="choice" :options="[{ value: 1, label: 'One' }]" />
    <DateTimePicker name="day" />
    <Button>Go</Button>
  </ValidateForm>
</template>
