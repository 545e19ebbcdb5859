<script setup lang="ts">
import type { Filter } from 'strapvue/query'
import { CURRENCY, INVOICE_STATUSES, invoiceColumns, type Summary } from '#shared/invoices.ts'

const summary = await usePageData<Summary>('summary')

const statuses = computed(() =>
  INVOICE_STATUSES.map(({ value, label }) => ({
    status: value,
    label,
    count: 0,
    total: 0,
    ...summary.value.byStatus.find(({ status }) => status === value),
  })),
)
const colors = Object.fromEntries(INVOICE_STATUSES.map(({ value, color }) => [value, color]))
const amounts = {
  source: 'invoiceList',
  fields: invoiceColumns,
  values: [{ field: 'total', label: 'Amount' }],
}
const withStatus = (status: string): Filter => ({ field: 'status', action: 'in', value: [status] })
const bucket = ref<'month' | 'quarter' | 'year'>('month')
const buckets = [
  { value: 'month', label: 'Months' },
  { value: 'quarter', label: 'Quarters' },
  { value: 'year', label: 'Years' },
] as const
</script>

<template>
  <div>
    <AppHeader title="Dashboard"><Button to="/invoices/new">New invoice</Button></AppHeader>
    <div class="row g-3">
      <div v-for="{ status, label, count, total } in statuses" :key="status" class="col-6 col-lg-3">
        <Card>
          <Statistic
            :label
            :value="total"
            :currency="CURRENCY"
            :format="{ notation: 'compact', maximumSignificantDigits: 3 }"
          >
            <NuxtLink class="small" :to="listOf(withStatus(status))"
              >{{ count.toLocaleString('en') }} {{ status }} invoices</NuxtLink
            >
          </Statistic>
        </Card>
      </div>
      <div class="col-12">
        <Card :title="`Invoiced by ${bucket}`" description="Choose a bar to see its invoices">
          <template #actions
            ><Segmented v-model="bucket" aria-label="Bars" :options="buckets" size="sm"
          /></template>
          <Chart
            v-bind="amounts"
            type="stacked-bar"
            :label="`Invoiced by ${bucket}`"
            :group-by="[{ field: 'issuedOn', bucket }, { field: 'status' }]"
            :colors
            @select="navigateTo(listOf(...$event.filters))"
          />
        </Card>
      </div>
      <div class="col-xl-6">
        <Card title="By country">
          <Chart
            v-bind="amounts"
            type="doughnut"
            label="Invoiced by country"
            :group-by="[{ field: 'country' }]"
            @select="navigateTo(listOf(...$event.filters))"
          />
        </Card>
      </div>
      <div class="col-xl-6">
        <Card title="Most overdue">
          <Chart
            v-bind="amounts"
            label="Most overdue"
            horizontal
            order="desc"
            :top="8"
            :query="{ filter: withStatus('overdue') }"
            :group-by="[{ field: 'customer' }]"
            @select="navigateTo(listOf(withStatus('overdue'), ...$event.filters))"
          />
        </Card>
      </div>
    </div>
  </div>
</template>
