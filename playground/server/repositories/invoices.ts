import { sql } from 'kysely'
import { executeQuery } from 'strapvue/kysely'
import type { QueryPageOptions, QueryResult } from 'strapvue/query'
import {
  type InvoiceChanges,
  invoiceColumns,
  type InvoiceLine,
  type InvoiceRow,
} from '../../shared/invoices.ts'
import type { Database } from '../database/schema.ts'

const euros = (column: string) => sql<number>`${sql.ref(column)} / 100.0`

export function listInvoices(
  { db, dialect }: Database,
  query: QueryPageOptions,
): Promise<QueryResult<InvoiceRow>> {
  const total = euros('totalCents')
  const select = db
    .selectFrom('invoices')
    .innerJoin('customers', 'customers.id', 'invoices.customerId')
    .select([
      'invoices.id',
      'number',
      'name as customer',
      'city',
      'country',
      'status',
      'issuedOn',
      'dueOn',
      'note',
      total.as('total'),
    ])
  return executeQuery(db, select, query, {
    dialect,
    fields: invoiceColumns,
    key: 'invoices.id',
    columns: { customer: 'customers.name', total },
    // The same order and the same idea of case, whatever locale the server was set up with.
    collation: dialect === 'postgres' ? 'und-x-icu' : undefined,
  })
}

export function listInvoiceLines({ db }: Database, invoiceId: number): Promise<InvoiceLine[]> {
  return db
    .selectFrom('invoiceLines')
    .select(['id', 'description', 'quantity', euros('unitPriceCents').as('unitPrice')])
    .where('invoiceId', '=', invoiceId)
    .orderBy('position')
    .execute()
}

/** Tells whether there is such an invoice. */
export async function updateInvoice({ db }: Database, id: number, changes: InvoiceChanges): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('invoices')
    .set(changes)
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
  return numUpdatedRows > 0
}

export async function deleteInvoices({ db }: Database, ids: number[]): Promise<void> {
  await db.deleteFrom('invoices').where('id', 'in', ids).execute()
}
