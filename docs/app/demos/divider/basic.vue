<script setup lang="ts">
import { Divider } from 'strapvue'
</script>

<template>
  <div>
    Billing address<Divider />Delivery address<Divider align="start" dashed>Optional</Divider>Edit<Divider
      vertical
    />Copy<Divider vertical />Delete
  </div>
</template>
