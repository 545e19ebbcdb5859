<script setup lang="ts">
import { Pagination } from 'strapvue'
import { ref } from 'vue'

const page = ref(7)
const pageSize = ref(20)
</script>

<template>
  <Pagination
    v-model:page="page"
    v-model:page-size="pageSize"
    label="Invoice pages"
    :total="1250"
    :page-sizes="[20, 50, 100]"
    show-summary
  />
</template>
