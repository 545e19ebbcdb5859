<script setup lang="ts">
import { Table } from 'strapvue'
import { orderColumns, sampleOrders } from '../../utils/sample-orders.ts'

const orders = sampleOrders(2000)
</script>

<template>
  <Table
    :columns="orderColumns"
    :items="orders"
    label="Grouped orders"
    :default-query="{ pageItems: 10, groupBy: [{ field: 'status' }, { field: 'placed', bucket: 'quarter' }] }"
    groupable
    views="docs.order-views"
    searchable
    selectable
    exportable
  />
</template>
