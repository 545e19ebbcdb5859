<script setup lang="ts">
import { Breadcrumb } from 'strapvue'
</script>

<template>
  <Breadcrumb label="Folder" :items="[{ label: 'Archive' }, { label: '2025' }, { label: 'March' }]"
    ><template #separator>/</template></Breadcrumb
  >
</template>
