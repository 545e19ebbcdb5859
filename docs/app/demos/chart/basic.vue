<script setup lang="ts">
import { RadioList } from 'strapvue'
import { Chart, type ChartType } from 'strapvue/chart'
import { ref } from 'vue'
import { orderColumns, sampleOrders } from '../../utils/sample-orders.ts'

const orders = sampleOrders(2000)
const type = ref<ChartType>('stacked-bar')
</script>

<template>
  <RadioList v-model="type" label="Type" inline :options="['bar', 'stacked-bar', 'line', 'area']" />
  <Chart
    :type="type"
    :fields="orderColumns"
    :items="orders"
    :group-by="[{ field: 'placed', bucket: 'month' }, { field: 'status' }]"
    :values="[{ field: 'total' }]"
    :colors="{ open: 'primary', shipped: 'success', returned: 'danger' }"
    label="Sales by month"
  />
</template>
