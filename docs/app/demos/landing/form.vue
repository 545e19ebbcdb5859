<script setup lang="ts">
import { Button, type EditorItem, EditorForm, email, useToast, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const invoice = reactive({
  customer: null,
  email: null,
  amount: 1280,
  due: '2027-01-31',
  terms: 30,
  remind: true,
})

const terms = [14, 30, 60].map((days) => ({ value: days, label: `${days} days` }))
const items: EditorItem<typeof invoice>[] = [
  { field: 'customer', type: 'text', required: true },
  { field: 'email', type: 'text', required: true, rules: [email()] },
  { field: 'amount', type: 'number', currency: 'EUR', min: 0 },
  { field: 'due', type: 'date', label: 'Due on' },
  { field: 'terms', lookup: terms },
  { field: 'remind', type: 'boolean', label: 'Send reminders' },
]

const toast = useToast()
</script>

<template>
  <ValidateForm :model="invoice" @valid-submit="toast.success('Every field passed')">
    <EditorForm :items />
    <Button type="submit">Create invoice</Button>
  </ValidateForm>
</template>
