<script setup lang="ts">
import { httpSource } from 'strapvue/data'
import { createQuery, type QueryResult } from 'strapvue/query'
import { CURRENCY } from '#shared/invoices.ts'

const invoices = httpSource('/api/sources/invoice-list')
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: CURRENCY, notation: 'compact' })

const days = shallowRef(new Map<unknown, NonNullable<QueryResult<unknown>['groups']>[number]>())
const failure = ref<string>()
let request: AbortController | undefined

async function loadDays({ start, end }: { start: string; end: string }) {
  request?.abort()
  const { signal } = (request = new AbortController())
  const query = createQuery({
    filter: { logic: 'and', filters: [unpaid, ...between('dueOn', start, end)] },
    groupBy: [{ field: 'dueOn', bucket: 'day' }],
    pageItems: 42,
  })
  try {
    const { groups = [] } = await invoices.list(query, { signal })
    days.value = new Map(groups.map((group) => [group.keys[0], group]))
    failure.value = undefined
  } catch (error) {
    if (!signal.aborted) failure.value = (error as Error).message
  }
}
</script>

<template>
  <div>
    <AppHeader title="Due dates" />
    <Alert v-if="failure" color="danger" title="This month's invoices could not be loaded.">{{
      failure
    }}</Alert>
    <Calendar aria-label="Unpaid invoices by due date" readonly @page-changed="loadDays">
      <template #entries="{ date }">
        <template v-if="days.has(date)">
          <NuxtLink :to="listOf(unpaid, ...between('dueOn', date, date))">
            {{ euros.format(Number(days.get(date)!.aggregates?.total)) }}
          </NuxtLink>
          <span class="d-none d-md-inline">{{ days.get(date)!.count }} unpaid</span>
        </template>
      </template>
    </Calendar>
  </div>
</template>
