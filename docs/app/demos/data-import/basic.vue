<script setup lang="ts">
import { Button, DataImport, Table, type TableColumn } from 'strapvue'
import { arraySource } from 'strapvue/data'
import { useTemplateRef } from 'vue'

const fields: TableColumn[] = [
  { field: 'code', required: true },
  { field: 'name', required: true },
  { field: 'price', type: 'number', currency: 'EUR', min: 0 },
]
const products = arraySource([{ id: 1, code: '007', name: 'Hinge', price: 2.4 }], { fields })

const sample =
  'Spring prices\n\nCode;Name;Price\n007;Hinge;2,60 €\n012;Plank;1.250,00 €\n019;Rivet;on request'
const panel = useTemplateRef<{ open: (text: string) => void }>('panel')
</script>

<template>
  <div class="d-grid gap-3">
    <DataImport ref="panel" :fields="fields" :source="products" match-by="code" />
    <div><Button color="secondary" variant="outline" @click="panel?.open(sample)">Use a sample</Button></div>
    <Table :source="products" :columns="fields" label="Imported products" readonly />
  </div>
</template>
