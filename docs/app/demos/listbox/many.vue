<script setup lang="ts">
import { Listbox } from 'strapvue'
import { ref } from 'vue'

const accounts = Array.from({ length: 10_000 }, (_, index) => ({
  value: index,
  label: `Account ${10_000 + index}`,
  disabled: index % 10 === 3,
}))
const chosen = ref([1, 2])
</script>

<template>
  <Listbox
    v-model="chosen"
    label="Accounts"
    :options="accounts"
    multiple
    searchable
    select-all
    height="11rem"
  />
</template>
