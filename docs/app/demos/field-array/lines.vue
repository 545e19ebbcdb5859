<script setup lang="ts">
import { Button, FieldArray, InputNumber, InputText, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const newLine = () => ({ text: '', count: 1, price: 0 })
const invoice = reactive({ lines: [{ text: 'Consulting', count: 8, price: 120 }, newLine()] })
</script>

<template>
  <ValidateForm :model="invoice">
    <FieldArray
      v-slot="{ name }"
      name="lines"
      :new-item="newLine"
      :min-items="1"
      :max-items="5"
      reorderable
      add-label="Add a line"
    >
      <InputText :name="`${name}.text`" label="Item" required />
      <InputNumber :name="`${name}.count`" label="Count" integer :min="1" required />
      <InputNumber :name="`${name}.price`" label="Price" currency="EUR" required />
    </FieldArray>
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
