<script setup lang="ts">
import { uploadTo } from 'strapvue'
import { CURRENCY, invoiceFields, invoiceHeadFields } from '#shared/invoices.ts'
import { invoiceSchema, MAX_LINES, MAX_UPLOAD_BYTES } from '#shared/schemas.ts'

defineOptions({ inheritAttrs: false })

const upload = uploadTo('/api/documents')
const columns = [
  { label: 'Description', width: 2.2, required: true },
  { label: 'Quantity', required: true },
  { label: 'Unit price', width: 1.3, required: true },
]

const form = useTemplateRef<{ refresh: () => Promise<void> }>('form')
defineExpose({ refresh: () => form.value?.refresh() })
</script>

<template>
  <Card>
    <RecordForm
      ref="form"
      source="invoices"
      :items="invoiceFields"
      :schema="invoiceSchema"
      undo-delete
      v-bind="$attrs"
    >
      <EditorForm :items="invoiceHeadFields" />
      <FieldArray
        name="lines"
        label="Lines"
        add-label="Add line"
        reorderable
        :columns
        :min-items="1"
        :max-items="MAX_LINES"
        :new-item="newLine"
      >
        <template #default="{ name }">
          <InputText :name="`${name}.description`" label="Description" required />
          <InputNumber :name="`${name}.quantity`" label="Quantity" required integer :min="1" />
          <InputNumber :name="`${name}.unitPrice`" label="Unit price" required :currency="CURRENCY" />
        </template>
        <template #totals>Total <InvoiceTotal /></template>
      </FieldArray>
      <Textarea name="note" label="Note" :rows="2" :max-length="500" />
      <Upload
        name="document"
        label="PDF"
        hint="Up to 10 MB. Without one, a PDF is generated from the invoice."
        accept=".pdf"
        :max-size="MAX_UPLOAD_BYTES"
        :upload
      />
    </RecordForm>
  </Card>
</template>
