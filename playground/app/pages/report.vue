<script setup lang="ts">
import type { DateRange, PivotLayout } from 'strapvue'
import type { Filter } from 'strapvue/query'
import { invoiceColumns } from '#shared/invoices.ts'

const layout = ref<Partial<PivotLayout>>({
  rows: [{ field: 'country' }, { field: 'status' }],
  columns: [{ field: 'issuedOn', bucket: 'year' }],
  values: [{ field: 'total', label: 'Amount' }],
})

const period = ref<DateRange | null>(null)
const onlyUnpaid = ref(false)
const query = computed(() => {
  const filters: Filter[] = period.value ? between('issuedOn', ...period.value) : []
  if (onlyUnpaid.value) filters.push(unpaid)
  return { filter: filters.length ? ({ logic: 'and', filters } as const) : undefined }
})
</script>

<template>
  <div>
    <AppHeader title="Report" />
    <div class="d-flex flex-wrap align-items-end gap-2 mb-3">
      <DateRangePicker
        v-model="period"
        label="Issued in"
        mode="quarter"
        value-like="2000-01-01"
        placeholder="All quarters"
        clearable
      />
      <ToggleButton v-model="onlyUnpaid" label="Only unpaid" />
    </div>
    <PivotTable
      v-model:layout="layout"
      source="invoiceList"
      label="Invoices"
      :fields="invoiceColumns"
      :query
      exportable
    />
  </div>
</template>
