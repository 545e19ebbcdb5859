import { type Kysely, sql } from 'kysely'
import { toCents, totalOf } from '../../shared/money.ts'
import type { Invoice, InvoiceInput, InvoiceTerms } from '../../shared/schemas.ts'
import { euros } from '../database/money.ts'
import type { Database, Tables } from '../database/schema.ts'
import { Refusal } from '../refusal.ts'

const nextRevision = sql<number>`revision + 1`

export async function findInvoice({ db }: Database, id: number): Promise<Invoice | undefined> {
  const found = await db.selectFrom('invoices').selectAll().where('id', '=', id).executeTakeFirst()
  if (!found) return undefined
  const { documentId, totalCents: _, ...invoice } = found
  const [customer, lines, document = null] = await Promise.all([
    db.selectFrom('customers').selectAll().where('id', '=', invoice.customerId).executeTakeFirstOrThrow(),
    db
      .selectFrom('invoiceLines')
      .select(['description', 'quantity', euros('unitPriceCents').as('unitPrice')])
      .where('invoiceId', '=', id)
      .orderBy('position')
      .execute(),
    db.selectFrom('documents').select(['id', 'name', 'size']).where('id', '=', documentId).executeTakeFirst(),
  ])
  return { ...invoice, customer, lines, document }
}

export async function suggestNumber({ db }: Database): Promise<string> {
  const latest = await db
    .selectFrom('invoices')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst()
  return `INV-${String((latest?.id ?? 0) + 1).padStart(6, '0')}`
}

/** The checks that only the database can answer. */
async function checkReferences(db: Kysely<Tables>, { number, customerId, document }: InvoiceInput, id = 0) {
  const exists = (table: 'customers' | 'documents', id: number) =>
    db.selectFrom(table).select('id').where('id', '=', id).executeTakeFirst()
  const twin = db.selectFrom('invoices').select('id').where('number', '=', number).where('id', '!=', id)
  const errors: Record<string, string> = {}
  if (await twin.executeTakeFirst()) errors.number = 'Another invoice has this number.'
  if (!(await exists('customers', customerId))) errors.customerId = 'This customer no longer exists.'
  if (document && !(await exists('documents', document.id)))
    errors.document = 'This upload has expired. Add the file again.'
  if (Object.keys(errors).length) throw new Refusal(errors)
}

const toRow = ({ lines, document, ...fields }: InvoiceInput) => ({
  ...fields,
  documentId: document?.id ?? null,
  totalCents: toCents(totalOf(lines)),
})

async function replaceLines(db: Kysely<Tables>, invoiceId: number, { lines }: InvoiceInput) {
  const rows = lines.map(({ unitPrice, ...line }, position) => ({
    ...line,
    invoiceId,
    position,
    unitPriceCents: toCents(unitPrice),
  }))
  await db.deleteFrom('invoiceLines').where('invoiceId', '=', invoiceId).execute()
  await db.insertInto('invoiceLines').values(rows).execute()
}

/** Gives the new invoice's id. */
export function createInvoice({ db }: Database, input: InvoiceInput): Promise<number> {
  return db.transaction().execute(async (db) => {
    await checkReferences(db, input)
    const { id } = await db
      .insertInto('invoices')
      .values(toRow(input))
      .returning('id')
      .executeTakeFirstOrThrow()
    await replaceLines(db, id, input)
    return id
  })
}

/** Replaces an invoice, unless it has changed since `revision` was read. */
export function replaceInvoice({ db }: Database, id: number, revision: number, input: InvoiceInput) {
  return db.transaction().execute(async (db) => {
    await checkReferences(db, input, id)
    const row = toRow(input)
    // The page last read means nothing in another file.
    const lastPage = sql<number>`case when coalesce(document_id, 0) = ${row.documentId ?? 0} then last_page else 1 end`
    const { numUpdatedRows } = await db
      .updateTable('invoices')
      .set({ ...row, lastPage, revision: nextRevision })
      .where('id', '=', id)
      .where('revision', '=', revision)
      .executeTakeFirstOrThrow()
    if (!numUpdatedRows)
      throw new Refusal({ '': 'This invoice was changed or deleted elsewhere. Reload the page to see it.' })
    await replaceLines(db, id, input)
  })
}

/** Tells whether there is such an invoice. */
export async function updateTerms({ db }: Database, id: number, terms: InvoiceTerms): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('invoices')
    .set({ ...terms, revision: nextRevision })
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
  return numUpdatedRows > 0
}

export async function rememberPage({ db }: Database, id: number, lastPage: number): Promise<void> {
  await db.updateTable('invoices').set({ lastPage }).where('id', '=', id).execute()
}

export async function deleteInvoices({ db }: Database, ids: number[]): Promise<void> {
  await db.deleteFrom('invoices').where('id', 'in', ids).execute()
}
