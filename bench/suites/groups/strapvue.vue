<script setup lang="ts">
import { Table, type TableColumn } from 'strapvue'
import { createQuery } from 'strapvue/query'
import 'strapvue/style.css'
import { shallowRef } from 'vue'
import type { Row } from '../table/parts/rows.ts'
import { type GroupControls, type GroupProps, LEVELS, SUMMED } from './parts/contract.ts'

const { fields } = defineProps<GroupProps>()

const columns = fields.map((field): TableColumn<Row> => ({
  field,
  width: 118,
  aggregate: SUMMED.includes(field) ? 'sum' : undefined,
}))
const query = shallowRef(createQuery())

defineExpose<GroupControls>({
  group: () => (query.value = createQuery({ groupBy: LEVELS.map((field) => ({ field })) })),
  open: (status) =>
    [...document.querySelectorAll<HTMLElement>('.sv-table-group-name')]
      .find((cell) => cell.textContent.includes(status))!
      .click(),
})
</script>

<template>
  <Table
    v-model:query="query"
    style="width: 1200px"
    :columns
    :items="rows"
    groupable
    virtual
    height="600px"
  />
</template>
