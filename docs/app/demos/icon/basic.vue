<script setup lang="ts">
import checkCircleIcon from 'bootstrap-icons/icons/check-circle.svg?raw'
import lockIcon from 'bootstrap-icons/icons/lock.svg?raw'
import receiptIcon from 'bootstrap-icons/icons/receipt.svg?raw'
import { Icon } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-4">
    <Icon :svg="receiptIcon" class="fs-2" />
    <span class="text-success-emphasis"><Icon :svg="checkCircleIcon" /> Paid</span>
    <Icon :svg="lockIcon" label="Locked" />
  </div>
</template>
