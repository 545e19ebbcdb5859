<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'

const columns: TableColumn[] = [{ field: 'order' }, { field: 'city' }, { field: 'total', type: 'number' }]
</script>

<template>
  <div class="vstack gap-4">
    <Table :columns="columns" :items="[]" label="Loading orders" size="sm" :pagination="false" loading />
    <Table :columns="columns" :items="[]" label="No orders" size="sm" :pagination="false" />
  </div>
</template>
