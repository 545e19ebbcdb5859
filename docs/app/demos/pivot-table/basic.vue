<script setup lang="ts">
import { type PivotLayout, PivotTable } from 'strapvue'
import { ref } from 'vue'
import { orderColumns, sampleOrders } from '../../utils/sample-orders.ts'

const orders = sampleOrders(2000)
const layout = ref<Partial<PivotLayout>>({
  rows: [{ field: 'status' }, { field: 'city' }],
  columns: [{ field: 'placed', bucket: 'quarter' }],
  values: [{ field: 'total', aggregate: 'sum' }],
})
</script>

<template>
  <PivotTable v-model:layout="layout" :fields="orderColumns" :items="orders" label="Orders" exportable />
</template>
