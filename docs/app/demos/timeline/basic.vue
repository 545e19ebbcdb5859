<script setup lang="ts">
import envelopeIcon from 'bootstrap-icons/icons/envelope.svg?raw'
import { Timeline, type TimelineItem } from 'strapvue'

const items: TimelineItem[] = [
  { label: 'Issued', time: '2026-03-14' },
  {
    label: 'Reminder sent',
    description: 'By email',
    time: '2026-04-15T09:30',
    color: 'warning',
    icon: envelopeIcon,
  },
  { label: 'Paid', pending: true, color: 'success' },
]
</script>

<template>
  <Timeline :items label="History of the invoice" />
</template>
