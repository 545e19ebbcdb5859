import { type Kysely, sql } from 'kysely'
import { RefusalError, type RowWrite } from 'strapvue/data'
import { sqlSource } from 'strapvue/kysely'
import {
  customerFields,
  invoiceColumns,
  invoiceFields,
  type InvoiceRow,
  lineColumns,
} from '../../shared/invoices.ts'
import { toCents, totalOf } from '../../shared/money.ts'
import { productColumns } from '../../shared/products.ts'
import type { Customer, Invoice, InvoiceLine } from '../../shared/schemas.ts'
import { euros } from './money.ts'
import type { Database, Tables } from './schema.ts'

// The same order and the same idea of case, whatever locale the server was set up with.
const settingsOf = ({ dialect }: Database) => ({
  dialect,
  collation: dialect === 'postgres' ? 'und-x-icu' : undefined,
})

const revision = sql`revision + 1`

export const customersIn = (database: Database) =>
  sqlSource<Tables, 'customers', Customer, number>(database.db, {
    ...settingsOf(database),
    table: 'customers',
    fields: customerFields,
  })

export const linesIn = (database: Database) =>
  sqlSource(database.db, {
    ...settingsOf(database),
    table: 'invoiceLines',
    fields: [...lineColumns, { field: 'invoiceId', type: 'integer' }],
    columns: { unitPrice: euros('unitPriceCents') },
  })

export const productsIn = (database: Database) =>
  sqlSource(database.db, {
    ...settingsOf(database),
    table: 'products',
    fields: productColumns,
    columns: {
      price: { read: euros('priceCents'), write: (price: number) => ({ priceCents: toCents(price) }) },
    },
  })

export const invoiceListIn = (database: Database) =>
  sqlSource<Tables, 'invoices', InvoiceRow, number>(database.db, {
    ...settingsOf(database),
    table: 'invoices',
    fields: invoiceColumns,
    join: (select) => select.innerJoin('customers', 'customers.id', 'invoices.customerId'),
    columns: {
      customer: 'customers.name',
      city: 'customers.city',
      country: 'customers.country',
      total: euros('totalCents'),
    },
    beforeWrite: () => ({ revision }),
  })

async function checkDocument(
  { values: { document }, previous }: RowWrite<Invoice>,
  { db }: { db: Kysely<Tables> },
) {
  if (
    document &&
    !(await db.selectFrom('documents').select('id').where('id', '=', document.id).executeTakeFirst())
  )
    throw new RefusalError({ document: 'This upload has expired. Add the file again.' })
  // The page last read means nothing in another file.
  const isReplaced = document !== undefined && document?.id !== previous?.document?.id
  return previous && { revision, ...(isReplaced && { lastPage: 1 }) }
}

async function replaceLines({ values: { lines }, row }: RowWrite<Invoice>, { db }: { db: Kysely<Tables> }) {
  if (!lines || !row) return
  const rows = lines.map(({ unitPrice, ...line }, position) => ({
    ...line,
    invoiceId: row.id,
    position,
    unitPriceCents: toCents(unitPrice),
  }))
  await db.deleteFrom('invoiceLines').where('invoiceId', '=', row.id).execute()
  await db.insertInto('invoiceLines').values(rows).execute()
}

/** Whole invoices, with their lines and their file. */
export function invoicesIn(database: Database) {
  const isSqlite = database.dialect === 'sqlite'
  const [list, object] = (
    isSqlite ? ['json_group_array', 'json_object'] : ['json_agg', 'json_build_object']
  ).map(sql.raw)
  return sqlSource<Tables, 'invoices', Invoice, number>(database.db, {
    ...settingsOf(database),
    table: 'invoices',
    fields: invoiceFields,
    references: { customers: customersIn(database) },
    columns: {
      lines: {
        read: sql`(select ${list}(${object}('description', description, 'quantity', quantity, 'unitPrice', ${euros('unitPriceCents')}) order by position) from invoice_lines where invoice_id = invoices.id)`,
        write: (lines: InvoiceLine[]) => ({ totalCents: toCents(totalOf(lines)) }),
      },
      document: {
        read: sql`(select cast(${object}('id', id, 'name', name, 'size', size) as text) from documents where id = document_id)`,
        parse: JSON.parse,
        write: (document: Invoice['document']) => ({ documentId: document?.id ?? null }),
      },
    },
    beforeWrite: checkDocument,
    afterWrite: replaceLines,
  })
}
