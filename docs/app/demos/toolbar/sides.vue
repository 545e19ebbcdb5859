<script setup lang="ts">
import { InputText, Toolbar } from 'strapvue'
import { ref } from 'vue'

const search = ref('')
const items = [{ label: 'Import' }, { label: 'Export' }, { label: 'Merge duplicates' }]
</script>

<template>
  <Toolbar :items label="Customers" size="sm"
    ><template #start><strong>Customers</strong></template
    ><template #end
      ><InputText
        v-model="search"
        size="sm"
        class="mb-0"
        aria-label="Search customers"
        placeholder="Search" /></template
  ></Toolbar>
</template>
