<script setup lang="ts">
import { Button, EditorForm, type EditorItem, Switch, ValidateForm } from 'strapvue'
import { reactive, ref } from 'vue'

interface Customer {
  name: string
  since: string | null
  business: boolean
  vatId?: string
  address: { country: string; city: string | null }
  note?: string
}

const cities: Record<string, string[]> = { France: ['Lyon', 'Paris'], Italy: ['Milan', 'Rome'] }

const items: EditorItem<Customer>[] = [
  { field: 'name', required: true },
  { field: 'since', type: 'date', label: 'Customer since' },
  { field: 'business', label: 'Is a business' },
  { field: 'vatId', label: 'VAT number', required: true, visible: ({ business }) => business },
  { field: 'address.country', group: 'Address', required: true, lookup: Object.keys(cities) },
  {
    field: 'address.city',
    group: 'Address',
    required: true,
    lookup: ({ address }) => cities[address.country] ?? [],
  },
  { field: 'note', group: 'Internal', rows: 2 },
]

const customer = reactive<Customer>({
  name: 'Corner Store',
  since: '2024-05-01',
  business: false,
  address: { country: 'France', city: 'Lyon' },
})
const readonly = ref(false)
</script>

<template>
  <Switch v-model="readonly" label="Read-only" class="mb-3" />
  <ValidateForm :model="customer">
    <EditorForm :items="items" :readonly="readonly" />
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
