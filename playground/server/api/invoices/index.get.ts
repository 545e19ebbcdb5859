import { fromSearchParams } from 'strapvue/query'
import { invoiceListIn } from '../../database/sources.ts'

export default defineRoute((event, database) =>
  invoiceListIn(database).list(fromSearchParams(getQuery(event), { version: 2 })),
)
