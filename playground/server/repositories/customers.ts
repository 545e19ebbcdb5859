import { createQuery } from 'strapvue/query'
import type { Database } from '../database/schema.ts'
import { customersIn } from '../database/sources.ts'

export async function searchCustomers(database: Database, searchText: string) {
  const sort = [{ field: 'name', order: 'asc' as const }]
  const query = createQuery({ searchText, searchFields: ['name', 'city'], pageItems: 50, sort })
  return (await customersIn(database).list(query)).items
}
