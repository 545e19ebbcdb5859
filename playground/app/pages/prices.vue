<script setup lang="ts">
import { productColumns } from '#shared/products.ts'
</script>

<template>
  <div>
    <AppHeader title="Price list" />
    <Table
      source="products"
      label="Products"
      edit-mode="batch"
      :columns="productColumns"
      :importable="{ matchBy: 'code' }"
      searchable
      selectable
      bulk-edit
      exportable
      bordered
    />
  </div>
</template>
