import type { Generated, Kysely } from 'kysely'
import type { InvoiceStatus } from '../../shared/invoices.ts'
import type { CustomerInput } from '../../shared/schemas.ts'

// Names are camelCase here and snake_case in the database. Money is whole cents, and a day is `YYYY-MM-DD`.
export interface Tables {
  customers: {
    id: Generated<number>
    name: string
    email: string
    city: string
    country: CustomerInput['country']
  }
  invoices: {
    id: Generated<number>
    number: string
    customerId: number
    status: InvoiceStatus
    issuedOn: string
    dueOn: string
    /** The sum of the lines, kept here so that the list can sort and add up without them. */
    totalCents: number
    note: string | null
    /** The uploaded PDF. Without one, a PDF is generated from the invoice. */
    documentId: number | null
    /** The page of the PDF that was last read. */
    lastPage: Generated<number>
    /** Counts the changes, so that a save from an outdated editor can be refused. */
    revision: Generated<number>
  }
  documents: {
    id: Generated<number>
    name: string
    size: number
    /** Milliseconds since 1970. */
    uploadedAt: number
    content: Uint8Array
  }
  products: {
    id: Generated<number>
    code: string
    name: string
    unit: string
    priceCents: number
    validFrom: string | null
  }
  invoiceLines: {
    id: Generated<number>
    invoiceId: number
    position: number
    description: string
    quantity: number
    unitPriceCents: number
  }
}

export type Dialect = 'sqlite' | 'postgres'

/** A connection, with the kind of database behind it. */
export interface Database {
  db: Kysely<Tables>
  dialect: Dialect
}
