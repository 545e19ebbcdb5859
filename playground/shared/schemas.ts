// Each schema checks a form in the browser, and the same data again on the server.
import * as z from 'zod'
import { COUNTRIES, INVOICE_STATUSES } from './invoices.ts'

export const MAX_LINES = 200
export const MAX_UPLOAD_BYTES = 10_000_000

export const idSchema = z.int32().positive()

// PostgreSQL cannot store the null character.
const text = (most: number) =>
  z
    .string()
    .trim()
    .max(most, `Use at most ${most} characters.`)
    .regex(/^[^\0]*$/, 'Remove the null character.')
const filledText = (most: number) => text(most).min(1, 'This field is required.')
const day = z.iso.date('Enter a date.').refine((date) => date >= '1900', 'Enter a date from 1900 on.')

const terms = {
  status: z.enum(INVOICE_STATUSES.map(({ value }) => value)),
  issuedOn: day,
  dueOn: day,
  note: text(500).nullable(),
}
const isDueLater = ({ issuedOn, dueOn }: { issuedOn: string; dueOn: string }) => dueOn >= issuedOn
const dueTooEarly = { path: ['dueOn'], message: 'An invoice cannot be due before it is issued.' }

const lineSchema = z.object({
  description: filledText(200),
  quantity: z.int('Enter a whole number.').min(1, 'Enter 1 or more.').max(10_000, 'Enter 10,000 or less.'),
  unitPrice: z
    .number()
    .min(0, 'A price cannot be negative.')
    .max(1_000_000, 'Enter 1,000,000 or less.')
    .multipleOf(0.01, 'Use whole cents.'),
})

/** What the list's own dialog can change. */
export const invoiceTermsSchema = z.object(terms).refine(isDueLater, dueTooEarly)

export const invoiceSchema = z
  .object({
    ...terms,
    number: filledText(30),
    customerId: idSchema,
    lines: z.array(lineSchema).min(1, 'Add a line.').max(MAX_LINES),
    document: z.object({ id: idSchema, name: z.string(), size: z.number() }).nullable(),
  })
  .refine(isDueLater, dueTooEarly)

export const customerSchema = z.object({
  name: filledText(100),
  email: z.email('Enter an email address.').max(200),
  city: filledText(100),
  country: z.enum(COUNTRIES.map(({ value }) => value)),
})

export type InvoiceTerms = z.output<typeof invoiceTermsSchema>
export type InvoiceInput = z.output<typeof invoiceSchema>
export type InvoiceLine = z.output<typeof lineSchema>
export type CustomerInput = z.output<typeof customerSchema>

export interface Customer extends CustomerInput {
  id: number
}

/** A stored invoice. */
export interface Invoice extends InvoiceInput {
  id: number
  revision: number
  lastPage: number
}
