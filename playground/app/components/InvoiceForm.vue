<script setup lang="ts">
import { type EditorItem, uploadTo } from 'strapvue'
import { CURRENCY, INVOICE_STATUSES } from '#shared/invoices.ts'
import {
  type Customer,
  type InvoiceInput,
  invoiceSchema,
  MAX_LINES,
  MAX_UPLOAD_BYTES,
} from '#shared/schemas.ts'
import type { InvoiceDraft } from '~/utils/drafts.ts'

const { initial } = defineProps<{
  initial: InvoiceDraft
  customer?: Customer
  save: (values: InvoiceInput) => Promise<unknown>
}>()

const draft = reactive(structuredClone(toRaw(initial)))
const upload = uploadTo('/api/documents')
const items: EditorItem<InvoiceDraft>[] = [
  { field: 'number', required: true },
  { field: 'status', required: true, lookup: INVOICE_STATUSES },
  { field: 'issuedOn', label: 'Issued', type: 'date', required: true },
  { field: 'dueOn', label: 'Due', type: 'date', required: true },
]
const columns = [
  { label: 'Description', width: 2.2, required: true },
  { label: 'Quantity', required: true },
  { label: 'Unit price', width: 1.3, required: true },
]
</script>

<template>
  <ValidateForm :model="draft" :schema="invoiceSchema" confirm-leave @valid-submit="save">
    <Card>
      <CustomerField :customer />
      <EditorForm :items />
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
      <template #footer>
        <div class="d-flex flex-wrap justify-content-end gap-2">
          <Button type="reset" color="secondary" variant="outline">Undo changes</Button>
          <Button type="submit">Save</Button>
        </div>
      </template>
    </Card>
  </ValidateForm>
</template>
