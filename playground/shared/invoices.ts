import type { EditorItem, TableColumn } from 'strapvue'
import type { SearchParamsOptions } from 'strapvue/query'

export const INVOICE_STATUSES = [
  { value: 'draft', label: 'Draft', color: 'secondary' },
  { value: 'sent', label: 'Sent', color: 'primary' },
  { value: 'overdue', label: 'Overdue', color: 'danger' },
  { value: 'paid', label: 'Paid', color: 'success' },
] as const

export type InvoiceStatus = (typeof INVOICE_STATUSES)[number]['value']

export const COUNTRIES = [
  { value: 'BR', label: 'Brazil' },
  { value: 'FR', label: 'France' },
  { value: 'DE', label: 'Germany' },
  { value: 'NO', label: 'Norway' },
  { value: 'PL', label: 'Poland' },
  { value: 'US', label: 'United States' },
] as const

export const CURRENCY = 'EUR'

/** An invoice as the list shows it. Amounts are in euros here, and in cents in the database. */
export interface InvoiceRow {
  id: number
  number: string
  customer: string
  city: string
  country: string
  status: InvoiceStatus
  issuedOn: string
  dueOn: string
  total: number
  note: string | null
}

/** What the dashboard shows. */
export interface Summary {
  byStatus: { status: InvoiceStatus; count: number; total: number }[]
  /** The last twelve months that have invoices, the oldest first. A month is `YYYY-MM`. */
  byMonth: { month: string; total: number }[]
  topDebtors: { id: number; customer: string; count: number; total: number }[]
}

/** The table's columns, its filters and editors, and the server's allow-list. */
export const invoiceColumns: TableColumn<InvoiceRow>[] = [
  { field: 'number', label: 'Invoice', width: 140, pinned: 'start', hideable: false, ignore: true },
  { field: 'customer', readonly: true },
  { field: 'city', width: 130, hidden: true, ignore: true },
  { field: 'country', lookup: COUNTRIES, hidden: true, ignore: true },
  { field: 'status', lookup: INVOICE_STATUSES, width: 120, required: true, cols: 12 },
  { field: 'issuedOn', label: 'Issued', type: 'date', width: 130, required: true, cols: 6 },
  { field: 'dueOn', label: 'Due', type: 'date', width: 130, required: true, cols: 6 },
  { field: 'total', type: 'number', currency: CURRENCY, aggregate: 'sum', width: 190, ignore: true },
  { field: 'note', rows: 3, hidden: true, searchable: false, sortable: false },
]

export const customerFields: EditorItem[] = [
  { field: 'name', required: true },
  { field: 'email', required: true },
  { field: 'city', required: true },
  { field: 'country', required: true, lookup: COUNTRIES },
]

export const invoiceHeadFields: EditorItem[] = [
  {
    field: 'customerId',
    label: 'Customer',
    type: 'integer',
    required: true,
    cols: 12,
    reference: { source: 'customers', label: 'name' },
  },
  { field: 'number', required: true },
  { field: 'status', required: true, lookup: INVOICE_STATUSES },
  { field: 'issuedOn', label: 'Issued', type: 'date', required: true },
  { field: 'dueOn', label: 'Due', type: 'date', required: true },
]

/** A whole invoice, as its own page edits it. */
export const invoiceFields: EditorItem[] = [
  ...invoiceHeadFields,
  { field: 'lines', type: 'list' },
  { field: 'note' },
  { field: 'document', label: 'PDF' },
  { field: 'lastPage', type: 'integer', ignore: true },
  { field: 'revision', type: 'integer', ignore: true },
]

export const lineColumns: TableColumn[] = [
  { field: 'description' },
  { field: 'quantity', type: 'integer', width: 120 },
  { field: 'unitPrice', type: 'number', currency: CURRENCY, width: 140 },
]

/** What the list shows when its address says nothing. */
export const invoiceDefaults: SearchParamsOptions['defaults'] = {
  sort: [{ field: 'issuedOn', order: 'desc' }],
}
