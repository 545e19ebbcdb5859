<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import { ref } from 'vue'

interface Account {
  id: string
  name: string
  balance: number
  children?: Account[]
  hasMore?: boolean
}

const accounts: Account[] = [
  {
    id: '1',
    name: 'Assets',
    balance: 9200,
    children: [
      { id: '10', name: 'Cash', balance: 1200 },
      { id: '11', name: 'Receivables', balance: 8000, hasMore: true },
    ],
  },
  { id: '2', name: 'Liabilities', balance: 3000, hasMore: true },
]
const columns: TableColumn<Account>[] = [
  { field: 'name', label: 'Account' },
  { field: 'balance', type: 'number', currency: 'EUR' },
]
const expanded = ref(['1'])

// Stands in for a request to your API.
async function loadChildren({ id, balance }: Account): Promise<Account[]> {
  await new Promise((resolve) => setTimeout(resolve, 500))
  return ['Domestic', 'Foreign'].map((name, index) => ({ id: `${id}.${index}`, name, balance: balance / 2 }))
}
</script>

<template>
  <Table
    v-model:expanded="expanded"
    :columns="columns"
    :items="accounts"
    label="Accounts"
    children-field="children"
    :has-children="(account) => !!account.hasMore"
    :load-children="loadChildren"
    :pagination="false"
    searchable
  />
</template>
