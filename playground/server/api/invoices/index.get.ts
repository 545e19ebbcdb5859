import { fromSearchParams, QueryError } from 'strapvue/query'
import { listInvoices } from '../../repositories/invoices.ts'

export default defineEventHandler(async (event) => {
  try {
    return await listInvoices(await getDatabase(), fromSearchParams(getQuery(event)))
  } catch (error) {
    throw error instanceof QueryError ? createError({ status: 400, message: error.message }) : error
  }
})
