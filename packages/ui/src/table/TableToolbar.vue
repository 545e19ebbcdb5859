<script setup lang="ts">
import { ref } from 'vue'
import { useTable } from './context.ts'
import { LazySearchForm, LazyTools } from './lazy-parts.ts'
import TableSearch from './TableSearch.vue'
import TableSlot from './TableSlot.ts'

const { props, selection, slots } = useTable()
const showsForm = ref(false)
</script>

<template>
  <div class="sv-table-toolbar">
    <TableSearch v-if="props.searchable" />
    <LazyTools v-if="props.searchForm || props.advancedFilter" v-model:shows-form="showsForm" side="start" />
    <TableSlot v-if="slots.toolbar" name="toolbar" :scope="{ selection: [...selection.keys.value] }" />
    <LazyTools
      v-if="
        props.columnPicker ||
        props.printable ||
        props.views ||
        props.exportable ||
        props.importable ||
        props.newRow
      "
      side="end"
    />
  </div>
  <LazySearchForm v-if="showsForm" />
</template>
