<script setup lang="ts">
import type { EditorItem } from 'strapvue'
import { COUNTRIES } from '#shared/invoices.ts'
import { type Customer, type CustomerInput, customerSchema } from '#shared/schemas.ts'

const emit = defineEmits<{ close: [customer?: Customer] }>()

const draft = reactive<Partial<CustomerInput>>({})
const items: EditorItem<CustomerInput>[] = [
  { field: 'name', required: true, cols: 12 },
  { field: 'email', required: true, cols: 12 },
  { field: 'city', required: true },
  { field: 'country', required: true, lookup: COUNTRIES },
]

async function save(body: CustomerInput) {
  emit('close', await api<Customer>('customers', { method: 'POST', body }))
}
</script>

<template>
  <ValidateForm :model="draft" :schema="customerSchema" @valid-submit="save">
    <EditorForm :items />
    <div class="d-flex justify-content-end gap-2">
      <Button color="secondary" variant="outline" @click="emit('close')">Cancel</Button>
      <Button type="submit">Add customer</Button>
    </div>
  </ValidateForm>
</template>
