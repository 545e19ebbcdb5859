<script setup lang="ts">
import { AutoComplete } from 'strapvue'
import { ref } from 'vue'

const titles = ['Accountant', 'Account manager', 'Buyer', 'Controller', 'Payroll clerk', 'Sales manager']
const title = ref<string | null>(null)
</script>

<template>
  <AutoComplete v-model="title" label="Job title" hint="Try “man”." :options="titles" clearable />
</template>
