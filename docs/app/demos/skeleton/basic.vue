<script setup lang="ts">
import { Avatar, Button, Skeleton } from 'strapvue'
import { ref } from 'vue'

const loading = ref(true)
</script>

<template>
  <div class="d-flex gap-3 mb-3">
    <Skeleton :loading shape="circle"><Avatar name="Sales Team" /></Skeleton>
    <Skeleton :loading :lines="2" width="14rem"
      ><div><strong>Sales Team</strong><br />12 open invoices</div></Skeleton
    >
  </div>
  <Button size="sm" variant="outline" @click="loading = !loading">Switch</Button>
</template>
