<script setup lang="ts">
import {
  ClientSideRowModelModule,
  ColumnApiModule,
  type GridApi,
  ModuleRegistry,
  TextFilterModule,
} from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import type { TableControls, TableProps } from './parts/rows.ts'

ModuleRegistry.registerModules([ClientSideRowModelModule, ColumnApiModule, TextFilterModule])

const { fields } = defineProps<TableProps>()

const columns = fields.map((field) => ({ field, width: 118, filter: field === 'name' }))
let api: GridApi
const onReady = (event: { api: GridApi }) => (api = event.api)

defineExpose<TableControls>({
  sort: (colId) =>
    api.applyColumnState({ state: colId ? [{ colId, sort: 'asc' }] : [], defaultState: { sort: null } }),
  filter: (filter) =>
    api.setFilterModel(filter ? { name: { filterType: 'text', type: 'contains', filter } } : null),
})
</script>

<template>
  <AgGridVue
    style="width: 1200px; height: 600px"
    :row-data="rows"
    :column-defs="columns"
    accented-sort
    @grid-ready="onReady"
  />
</template>
