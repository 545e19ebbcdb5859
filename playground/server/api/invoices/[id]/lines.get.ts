import { listInvoiceLines } from '../../../repositories/invoices.ts'

export default defineEventHandler(async (event) => listInvoiceLines(await getDatabase(), idOf(event)))
