import type { Migration } from '../migrate.ts'
import { createTableWithId } from '../table-builder.ts'

const FIRST_PRODUCTS = [
  ['0010', 'Consulting', 'hour', 14_000],
  ['0020', 'Training', 'day', 95_000],
  ['0030', 'Support', 'hour', 8500],
  ['0040', 'Licence', 'piece', 29_900],
] as const

export const createProducts: Migration = async (db, dialect) => {
  await createTableWithId(db, dialect, 'products')
    .addColumn('code', 'text', (column) => column.notNull().unique())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('unit', 'text', (column) => column.notNull())
    .addColumn('priceCents', 'bigint', (column) => column.notNull())
    .addColumn('validFrom', dialect === 'sqlite' ? 'text' : 'date')
    .execute()
  await db
    .insertInto('products')
    .values(FIRST_PRODUCTS.map(([code, name, unit, priceCents]) => ({ code, name, unit, priceCents })))
    .execute()
}
