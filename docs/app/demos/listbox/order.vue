<script setup lang="ts">
import { Listbox } from 'strapvue'
import { ref } from 'vue'

const steps = ref(['Reminder', 'Second reminder', 'Phone call'])
const step = ref<string | null>('Phone call')
</script>

<template>
  <Listbox v-model="step" v-model:options="steps" label="Dunning steps" reorderable />
</template>
