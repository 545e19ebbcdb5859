import type { Generated, Kysely } from 'kysely'
import type { InvoiceStatus } from '../../shared/invoices.ts'

// Names are camelCase here and snake_case in the database. Money is whole cents, and a day is `YYYY-MM-DD`.
export interface Tables {
  customers: {
    id: Generated<number>
    name: string
    email: string
    city: string
    country: string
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
