import { executeQuery } from 'strapvue/kysely'
import type { QueryPageOptions, QueryResult } from 'strapvue/query'
import { invoiceColumns, type InvoiceRow } from '../../shared/invoices.ts'
import { euros } from '../database/money.ts'
import type { Database } from '../database/schema.ts'

export function listInvoices(
  { db, dialect }: Database,
  query: QueryPageOptions,
): Promise<QueryResult<InvoiceRow>> {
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
      euros('totalCents').as('total'),
    ])
  return executeQuery(db, select, query, {
    dialect,
    fields: invoiceColumns,
    key: 'id',
    normalize: true,
    version: 2,
    // The same order and the same idea of case, whatever locale the server was set up with.
    collation: dialect === 'postgres' ? 'und-x-icu' : undefined,
  })
}
