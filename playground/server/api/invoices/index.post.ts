import { invoiceSchema } from '../../../shared/schemas.ts'
import { createInvoice } from '../../repositories/invoices.ts'

export default defineRoute(async (event, database) => ({
  id: await createInvoice(database, await bodyOf(event, invoiceSchema)),
}))
