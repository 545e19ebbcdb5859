<script setup lang="ts">
import { Display, ValidateForm } from 'strapvue'

const invoice = { total: 1249.5, due: '2026-03-05', status: 2, paid: false, note: null }
</script>

<template>
  <ValidateForm :model="invoice" inline-labels>
    <Display name="total" label="Total" currency="EUR" />
    <Display name="due" label="Due" :format="{ dateStyle: 'long' }" />
    <Display
      name="status"
      label="Status"
      :options="[
        { value: 1, label: 'Draft' },
        { value: 2, label: 'Sent' },
      ]"
    />
    <Display name="paid" label="Paid" />
    <Display name="note" label="Note" />
  </ValidateForm>
</template>
