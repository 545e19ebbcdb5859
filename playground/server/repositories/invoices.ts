import { ConflictError, RefusalError } from 'strapvue/data'
import type { InvoiceInput, InvoiceTerms } from '../../shared/schemas.ts'
import type { Database } from '../database/schema.ts'
import { customersIn, invoiceListIn, invoicesIn } from '../database/sources.ts'

const falseOnConflict = (error: unknown) => (error instanceof ConflictError ? false : Promise.reject(error))

export async function findInvoice(database: Database, id: number) {
  const [invoice] = await invoicesIn(database).get([id])
  return invoice && { ...invoice, customer: (await customersIn(database).get([invoice.customerId]))[0]! }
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

/** Gives the new invoice's id. */
export const createInvoice = async (database: Database, input: InvoiceInput) =>
  (await invoicesIn(database).create([input]))[0]!.id

/** Replaces an invoice, unless it has changed since `revision` was read. */
export async function replaceInvoice(
  database: Database,
  key: number,
  revision: number,
  values: InvoiceInput,
) {
  if (
    !(await invoicesIn(database)
      .update([{ key, values, previous: { revision } }])
      .catch(falseOnConflict))
  )
    throw new RefusalError('This invoice was changed or deleted elsewhere. Reload the page to see it.')
}

/** Tells whether there is such an invoice. */
export const updateTerms = async (database: Database, key: number, values: InvoiceTerms) =>
  !!(await invoiceListIn(database).update([{ key, values }]).catch(falseOnConflict))

/** Not through a source, since reading is no change to the invoice. */
export async function rememberPage({ db }: Database, id: number, lastPage: number): Promise<void> {
  await db.updateTable('invoices').set({ lastPage }).where('id', '=', id).execute()
}
