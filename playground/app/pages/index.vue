<script setup lang="ts">
import type { TableColumn } from 'strapvue'
import { createQuery, toSearchParams } from 'strapvue/query'
import { CURRENCY, INVOICE_STATUSES, invoiceDefaults, type Summary } from '#shared/invoices.ts'

const summary = await usePageData<Summary>('summary')

const euros = new Intl.NumberFormat('en', {
  style: 'currency',
  currency: CURRENCY,
  notation: 'compact',
  maximumSignificantDigits: 3,
})
const monthName = new Intl.DateTimeFormat('en', { month: 'short', year: 'numeric', timeZone: 'UTC' })

const statuses = computed(() =>
  INVOICE_STATUSES.map(({ value }) => ({
    status: value,
    count: 0,
    total: 0,
    ...summary.value.byStatus.find(({ status }) => status === value),
  })),
)
const bestMonth = computed(() => Math.max(1, ...summary.value.byMonth.map(({ total }) => total)))

const debtorColumns: TableColumn<Summary['topDebtors'][number]>[] = [
  { field: 'customer' },
  { field: 'count', label: 'Invoices', type: 'integer' },
  { field: 'total', label: 'Overdue', type: 'number', currency: CURRENCY },
]

function listOf(status: string, searchText?: string) {
  const query = createQuery({
    ...invoiceDefaults,
    searchText,
    filter: { field: 'status', action: 'in', value: [status] },
  })
  return `/invoices?${toSearchParams(query, { defaults: invoiceDefaults })}`
}
</script>

<template>
  <div>
    <PageHeader title="Dashboard"><Button to="/invoices/new">New invoice</Button></PageHeader>
    <div class="row g-3">
      <div v-for="{ status, count, total } in statuses" :key="status" class="col-6 col-lg-3">
        <Card>
          <StatusTag :status />
          <p class="fs-3 fw-semibold mt-2 mb-0">{{ euros.format(total) }}</p>
          <NuxtLink class="small" :to="listOf(status)"
            >{{ count.toLocaleString('en') }} {{ status }} invoices</NuxtLink
          >
        </Card>
      </div>
      <div class="col-xl-6">
        <Card class="h-100" title="Invoiced by month" description="Without drafts">
          <div v-if="summary.byMonth.length" class="month-bars">
            <template v-for="{ month, total } in summary.byMonth" :key="month">
              <span>{{ monthName.format(new Date(month)) }}</span>
              <Progress
                :value="total"
                :max="bestMonth"
                :label="`${monthName.format(new Date(month))}, beside the best month`"
              />
              <span>{{ euros.format(total) }}</span>
            </template>
          </div>
          <Empty v-else />
        </Card>
      </div>
      <div class="col-xl-6">
        <Card class="h-100" title="Most overdue" description="Customers by the amount that is late">
          <Table
            label="Most overdue"
            layout="table"
            size="sm"
            :columns="debtorColumns"
            :items="summary.topDebtors"
            :pagination="false"
            :filterable="false"
          >
            <template #cell-customer="{ value }"
              ><NuxtLink :to="listOf('overdue', value)">{{ value }}</NuxtLink></template
            >
          </Table>
        </Card>
      </div>
    </div>
  </div>
</template>
