<script setup lang="ts">
import cardsIcon from 'bootstrap-icons/icons/grid.svg?raw'
import listIcon from 'bootstrap-icons/icons/list-ul.svg?raw'
import { Segmented } from 'strapvue'
import { ref } from 'vue'

const views = [
  { value: 'list', label: 'List', icon: listIcon },
  { value: 'cards', label: 'Cards', icon: cardsIcon },
]
const view = ref('list')
const period = ref('Quarter')
</script>

<template>
  <div class="vstack gap-3">
    <Segmented v-model="view" label="View" :options="views" />
    <Segmented v-model="view" aria-label="View, as icons" :options="views" icon-only />
    <Segmented v-model="period" label="Period" :options="['Month', 'Quarter', 'Year']" block />
  </div>
</template>
