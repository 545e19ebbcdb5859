<!-- The floor: the first 20 rows, no scrolling, and `Array.sort` with `Intl.Collator`. -->
<script setup lang="ts">
import { shallowRef } from 'vue'
import type { TableControls, TableProps } from './parts/rows.ts'

const { rows } = defineProps<TableProps>()

const view = shallowRef(rows)
const { compare } = new Intl.Collator('en')

defineExpose<TableControls>({
  sort(field) {
    if (field === 'name') view.value = rows.toSorted((a, b) => compare(a.name, b.name))
    else view.value = field ? rows.toSorted((a, b) => a.amount - b.amount) : rows
  },
  filter(text) {
    const needle = text.toLowerCase()
    view.value = rows.filter(({ name }) => name.toLowerCase().includes(needle))
  },
})
</script>

<template>
  <table style="table-layout: fixed; width: 1200px; white-space: nowrap">
    <tr v-for="row in view.slice(0, 20)" :key="row.id" style="height: 30px">
      <td v-for="field in fields" :key="field">{{ row[field] }}</td>
    </tr>
  </table>
</template>
