<script setup lang="ts">
import {
  DateTimePicker,
  Display,
  email,
  InputText,
  required,
  type StepItem,
  Steps,
  Switch,
  ValidateForm,
} from 'strapvue'
import { reactive, ref } from 'vue'

const steps: StepItem[] = [
  { value: 'company', label: 'Company', description: 'Who orders' },
  { value: 'delivery', label: 'Delivery', description: 'When and how' },
  { value: 'review', label: 'Review' },
]
const order = reactive({ name: null, email: null, date: null, express: false })
const placed = ref(false)
</script>

<template>
  <ValidateForm :model="order" @valid-submit="placed = true">
    <Steps :items="steps" finish-label="Place the order">
      <template #company>
        <InputText name="name" label="Name" required />
        <InputText name="email" label="Email" :rules="[required(), email()]" />
      </template>
      <template #delivery>
        <DateTimePicker name="date" label="Date" required />
        <Switch name="express" label="Express" />
      </template>
      <template #review>
        <Display :model-value="order.name" label="Company" />
        <Display :model-value="order.date" label="Delivery" />
        <p role="status">{{ placed ? 'The order is placed.' : '' }}</p>
      </template>
    </Steps>
  </ValidateForm>
</template>
