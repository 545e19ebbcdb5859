<script setup lang="ts">
import { Button, Display, ErrorSummary, FieldArray, InputNumber, InputText, ValidateForm } from 'strapvue'
import { computed, reactive } from 'vue'

const newLine = () => ({ text: '', count: 1, price: 0 })
const invoice = reactive({
  lines: [
    { text: 'Consulting', count: 8, price: 120 },
    { text: 'Travel', count: 1, price: 64.9 },
  ],
})
const total = computed(() => invoice.lines.reduce((sum, { count, price }) => sum + count * price, 0))
const columns = [{ label: 'Item', width: 3, required: true }, 'Count', { label: 'Price', width: 1.5 }]
</script>

<template>
  <ValidateForm :model="invoice">
    <ErrorSummary />
    <FieldArray name="lines" label="Lines" :columns :new-item="newLine" reorderable>
      <template #default="{ name }">
        <InputText :name="`${name}.text`" label="Item" required />
        <InputNumber :name="`${name}.count`" label="Count" integer :min="1" />
        <InputNumber :name="`${name}.price`" label="Price" currency="EUR" :precision="2" />
      </template>
      <template #totals>
        Total
        <Display :model-value="total" currency="EUR" aria-label="Total" class="fw-semibold mb-0" />
      </template>
    </FieldArray>
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
