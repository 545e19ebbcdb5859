<script setup lang="ts">
import { Collapse } from 'strapvue'
</script>

<template>
  <div>
    <Collapse title="When is an invoice due?" group="questions" open
      >Thirty days after it is issued.</Collapse
    >
    <Collapse title="Can a sent invoice be changed?" group="questions">No. Issue a credit note.</Collapse>
  </div>
</template>
