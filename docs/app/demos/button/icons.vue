<script setup lang="ts">
import downloadIcon from 'bootstrap-icons/icons/download.svg?raw'
import printerIcon from 'bootstrap-icons/icons/printer.svg?raw'
import { Button } from 'strapvue'
</script>

<template>
  <div class="d-flex flex-wrap align-items-center gap-2">
    <Button :icon="downloadIcon">Download</Button>
    <Button :icon="printerIcon" variant="outline" color="secondary" label="Print" />
  </div>
</template>
