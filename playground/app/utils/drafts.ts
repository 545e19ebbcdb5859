import type { InvoiceInput } from '#shared/schemas.ts'

/** An invoice while it is edited, when fields may still be empty. */
export interface InvoiceDraft extends Omit<InvoiceInput, 'customerId' | 'lines'> {
  customerId: number | null
  lines: ReturnType<typeof newLine>[]
}

export const newLine = () => ({
  description: null as string | null,
  quantity: 1 as number | null,
  unitPrice: null as number | null,
})

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv')

export const newInvoice = (number: string): InvoiceDraft => ({
  number,
  customerId: null,
  status: 'draft',
  issuedOn: inDays(0),
  dueOn: inDays(30),
  note: null,
  lines: [newLine()],
  document: null,
})
