<script setup lang="ts">
import { Table } from 'strapvue'
import 'strapvue/style.css'
</script>

<template>
  <Table :items="[{ id: 1 }]" :columns="[{ field: 'id' }]" row-key="id" sortable filterable />
</template>
