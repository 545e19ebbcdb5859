<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'

const weeks = Array.from({ length: 156 }, (_, index) => index)
const columns: TableColumn[] = [
  { field: 'store', pinned: 'start', width: 130 },
  ...weeks.map((week) => ({
    field: `week${week}`,
    label: `Week ${(week % 52) + 1}`,
    headerGroup: String(2023 + Math.floor(week / 52)),
    type: 'integer' as const,
    filterable: false,
    width: 110,
  })),
]
const stores = Array.from({ length: 500 }, (_, id) => ({
  id,
  store: `Store ${id + 1}`,
  ...Object.fromEntries(weeks.map((week) => [`week${week}`, ((id + 3) * (week + 7) * 7919) % 5000])),
}))
</script>

<template>
  <Table :columns="columns" :items="stores" label="Sales by week" virtual height="380px" layout="table" />
</template>
