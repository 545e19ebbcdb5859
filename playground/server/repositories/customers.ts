import { executeQuery } from 'strapvue/kysely'
import { createQuery } from 'strapvue/query'
import type { Customer, CustomerInput } from '../../shared/schemas.ts'
import type { Database } from '../database/schema.ts'
import { Refusal } from '../refusal.ts'

export async function searchCustomers({ db, dialect }: Database, searchText: string): Promise<Customer[]> {
  const query = createQuery({ searchText, pageItems: 50, sort: [{ field: 'name', order: 'asc' }] })
  const fields = [{ field: 'name' }, { field: 'city' }]
  const select = db.selectFrom('customers').selectAll()
  return (await executeQuery(db, select, query, { dialect, fields, key: 'id' })).items
}

export async function createCustomer({ db }: Database, input: CustomerInput): Promise<Customer> {
  const customer = await db
    .insertInto('customers')
    .values(input)
    .onConflict((conflict) => conflict.column('name').doNothing())
    .returningAll()
    .executeTakeFirst()
  if (!customer) throw new Refusal({ name: 'There is a customer of this name already.' })
  return customer
}
