<script setup lang="ts">
import { type TreeOption, TreeSelect } from 'strapvue'
import { ref } from 'vue'

const pause = () => new Promise((resolve) => setTimeout(resolve, 400))
const place = (value: string): TreeOption => ({
  value,
  label: `${['Hall', 'Aisle', 'Shelf'][value.length - 1]} ${value}`,
  hasChildren: value.length < 3,
})
const halls = ['1', '2'].map(place)
const shelf = ref<string | null>('231')

async function load({ value }: TreeOption) {
  await pause()
  return [1, 2, 3].map((number) => place(`${value}${number}`))
}

const loadChosen = (values: TreeOption['value'][]) =>
  values.map((value) => [1, 2, 3].map((length) => place(String(value).slice(0, length))))
</script>

<template>
  <TreeSelect v-model="shelf" label="Shelf" :options="halls" :load :load-chosen leaves-only />
</template>
