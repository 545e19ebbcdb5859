import { fromSearchParams } from 'strapvue/query'
import { listInvoices } from '../../repositories/invoice-list.ts'

export default defineRoute((event, database) =>
  listInvoices(database, fromSearchParams(getQuery(event), { version: 2 })),
)
