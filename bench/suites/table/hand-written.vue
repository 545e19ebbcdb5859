<!-- The floor: the first 20 rows, no scrolling, and `Array.sort` with `Intl.Collator`. -->
<script setup lang="ts">
import { useOwnView } from './parts/own-view.ts'
import type { TableProps } from './parts/rows.ts'

const { rows } = defineProps<TableProps>()

const { view, controls } = useOwnView(rows)
defineExpose(controls)
</script>

<template>
  <table style="table-layout: fixed; width: 1200px; white-space: nowrap">
    <tr v-for="row in view.slice(0, 20)" :key="row.id" style="height: 30px">
      <td v-for="field in fields" :key="field">{{ row[field] }}</td>
    </tr>
  </table>
</template>
