<script setup lang="ts">
import { Calendar, Tag } from 'strapvue'
import { ref } from 'vue'

const month = ref('2026-03')
const day = ref<string | null>('2026-03-10')
const due: Record<string, string[]> = {
  '2026-03-02': ['Rent'],
  '2026-03-10': ['VAT', 'Fees'],
  '2026-03-27': ['Pay'],
}
</script>

<template>
  <Calendar v-model="day" v-model:month="month" label="Payments due">
    <template #entries="{ date }">
      <Tag v-for="name in due[date]" :key="name" size="sm" color="warning">{{ name }}</Tag>
    </template>
  </Calendar>
</template>
