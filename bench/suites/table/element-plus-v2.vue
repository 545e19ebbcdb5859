<script setup lang="ts">
import { ElTableV2 } from 'element-plus'
import 'element-plus/es/components/table-v2/style/css'
import { useOwnView } from './parts/own-view.ts'
import type { TableProps } from './parts/rows.ts'

const { rows, fields } = defineProps<TableProps>()

const columns = fields.map((key) => ({ key, dataKey: key, title: key, width: 118, sortable: true }))
const { view, controls } = useOwnView(rows)
defineExpose(controls)
</script>

<template>
  <ElTableV2 :columns :data="view" :width="1200" :height="600" fixed />
</template>
