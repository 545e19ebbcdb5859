<script setup lang="ts">
import { Cascader } from 'strapvue'
import { ref } from 'vue'

const places = [
  { value: 'DE', label: 'Germany' },
  { value: 'BY', label: 'Bavaria', parent: 'DE' },
  { value: 'MUC', label: 'Munich', parent: 'BY' },
  { value: 'NUE', label: 'Nuremberg', parent: 'BY' },
  { value: 'BER', label: 'Berlin', parent: 'DE' },
  { value: 'NO', label: 'Norway' },
  { value: 'OSL', label: 'Oslo', parent: 'NO' },
  { value: 'TOS', label: 'Tromsø', parent: 'NO' },
]
const office = ref<string | null>('MUC')
const area = ref(['NUE', 'NO'])
</script>

<template>
  <div class="vstack gap-3">
    <Cascader v-model="office" label="Office" :options="places" searchable clearable />
    <Cascader v-model="area" label="Sales area" :options="places" multiple ticks="branches" />
  </div>
</template>
