<script setup lang="ts">
import searchIcon from 'bootstrap-icons/icons/search.svg?raw'
import type { CommandItem, CommandLoader, MenuItem } from 'strapvue'
import { createQuery, type QueryResult, toSearchParams } from 'strapvue/query'
import type { InvoiceRow } from '#shared/invoices.ts'

defineProps<{ pages: MenuItem[]; commands: CommandItem[] }>()

const open = ref(false)

const findInvoices: CommandLoader = async (searchText, { signal }) => {
  const query = toSearchParams(createQuery({ searchText, pageItems: 8 }))
  const { items } = await api<QueryResult<InvoiceRow>>(`invoices?${query}`, { signal })
  return items.map(({ id, number, customer }) => ({
    label: number,
    description: customer,
    group: 'Invoices',
    to: `/invoices/${id}`,
  }))
}
</script>

<template>
  <Button
    variant="ghost"
    color="secondary"
    :icon="searchIcon"
    label="Commands (Ctrl+K)"
    @click="open = true"
  />
  <CommandPalette
    v-model:open="open"
    :items="commands"
    :menu="pages"
    :load="findInvoices"
    state-key="playground.commands"
  />
</template>
