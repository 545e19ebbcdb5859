<script setup lang="ts">
import { Button, EditorForm, itemsFromSchema, ValidateForm } from 'strapvue'
import { reactive } from 'vue'

const text = { type: 'string' }
const variant = (kind: string, key: string) => ({
  title: kind,
  required: ['method', key],
  properties: { method: { const: kind.toLowerCase() }, [key]: text },
})
const schema = {
  required: ['payment', 'lines'],
  properties: {
    payment: { oneOf: [variant('Card', 'cardHolder'), variant('Transfer', 'account')] },
    lines: {
      type: 'array',
      minItems: 1,
      items: { required: ['item'], properties: { item: text, count: { type: 'integer', default: 1 } } },
    },
  },
}
const items = itemsFromSchema(schema, {}, { lists: true, unions: true })
const order = reactive({ payment: { method: 'card' }, lines: [{ item: 'Tea' }] })
</script>

<template>
  <ValidateForm :model="order">
    <EditorForm :items />
    <Button type="submit">Save</Button>
  </ValidateForm>
</template>
