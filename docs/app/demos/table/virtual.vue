<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'

const sensors = ['Boiler', 'Chiller', 'Étuve', 'Intake', 'Pump', 'Valve']
const readings = Array.from({ length: 100_000 }, (_, index) => ({
  id: index + 1,
  sensor: `${sensors[index % 6]} ${(index * 31) % 997}`,
  value: ((index * 7919) % 100_003) / 100,
}))

const columns: TableColumn<(typeof readings)[number]>[] = [
  { field: 'id', label: 'Reading', type: 'integer', width: 140 },
  { field: 'sensor' },
  { field: 'value', type: 'number', format: { minimumFractionDigits: 2 } },
]
</script>

<template>
  <Table :columns="columns" :items="readings" label="Readings" virtual height="420px" searchable />
</template>
