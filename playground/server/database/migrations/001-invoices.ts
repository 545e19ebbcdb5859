import type { ColumnDefinitionBuilder } from 'kysely'
import type { Migration } from '../migrate.ts'
import { createTableWithId } from '../table-builder.ts'

const required = (column: ColumnDefinitionBuilder) => column.notNull()

export const createInvoices: Migration = async (db, dialect) => {
  const day = dialect === 'sqlite' ? 'text' : 'date'

  await createTableWithId(db, dialect, 'documents')
    .addColumn('name', 'text', required)
    .addColumn('size', 'integer', required)
    .addColumn('uploadedAt', 'bigint', required)
    .addColumn('content', dialect === 'sqlite' ? 'blob' : 'bytea', required)
    .execute()

  await createTableWithId(db, dialect, 'customers')
    .addColumn('name', 'text', (column) => column.notNull().unique())
    .addColumn('email', 'text', required)
    .addColumn('city', 'text', required)
    .addColumn('country', 'text', required)
    .execute()

  await createTableWithId(db, dialect, 'invoices')
    .addColumn('number', 'text', (column) => column.notNull().unique())
    .addColumn('customerId', 'integer', (column) => column.notNull().references('customers.id'))
    .addColumn('status', 'text', required)
    .addColumn('issuedOn', day, required)
    .addColumn('dueOn', day, required)
    .addColumn('totalCents', 'bigint', required)
    .addColumn('note', 'text')
    .addColumn('documentId', 'integer', (column) => column.references('documents.id'))
    .addColumn('lastPage', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('revision', 'integer', (column) => column.notNull().defaultTo(1))
    .execute()

  await createTableWithId(db, dialect, 'invoiceLines')
    .addColumn('invoiceId', 'integer', (column) =>
      column.notNull().references('invoices.id').onDelete('cascade'),
    )
    .addColumn('position', 'integer', required)
    .addColumn('description', 'text', required)
    .addColumn('quantity', 'integer', required)
    .addColumn('unitPriceCents', 'bigint', required)
    .addUniqueConstraint('invoice_lines_position', ['invoiceId', 'position'])
    .execute()

  for (const column of ['customer_id', 'issued_on', 'due_on', 'document_id']) {
    await db.schema.createIndex(`invoices_${column}`).on('invoices').column(column).execute()
  }
}
