<script setup lang="ts">
import { ElTable, ElTableColumn } from 'element-plus'
import 'element-plus/es/components/table/style/css'
</script>

<template>
  <ElTable :data="[{ id: 1 }]"><ElTableColumn prop="id" sortable /></ElTable>
</template>
