<script setup lang="ts">
import { Carousel } from 'strapvue'

const news = [
  { title: 'Saved views', text: 'Name a filter and share it.' },
  { title: 'Reminders', text: 'Send them for all overdue invoices at once.' },
  { title: 'Exports', text: 'Take any list to a spreadsheet.' },
]
</script>

<template>
  <Carousel v-slot="{ item }" :items="news" label="News" autoplay
    ><div class="h-100 p-5 text-center bg-primary-subtle">
      <div class="fs-4">{{ item.title }}</div>
      {{ item.text }}
    </div></Carousel
  >
</template>
