<script setup lang="ts">
import { ClientSideRowModelModule, ModuleRegistry, TextFilterModule } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'

ModuleRegistry.registerModules([ClientSideRowModelModule, TextFilterModule])
</script>

<template>
  <AgGridVue style="height: 300px" :row-data="[{ id: 1 }]" :column-defs="[{ field: 'id' }]" />
</template>
