<script setup lang="ts">
import { Table } from 'strapvue'
import { Chart } from 'strapvue/chart'
import { createQuery } from 'strapvue/query'
import { ref } from 'vue'
import { orderColumns, sampleOrders } from '../../utils/sample-orders.ts'

const orders = sampleOrders(2000)
const query = ref(createQuery({ pageItems: 5 }))
</script>

<template>
  <Chart
    type="doughnut"
    height="14rem"
    :fields="orderColumns"
    :items="orders"
    :group-by="[{ field: 'city' }]"
    label="Orders by city"
    @select="query = { ...query, filter: $event, pageIndex: 1 }"
  />
  <Table v-model:query="query" :columns="orderColumns" :items="orders" label="Orders" />
</template>
