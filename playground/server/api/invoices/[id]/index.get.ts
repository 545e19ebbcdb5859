import { findInvoice } from '../../../repositories/invoices.ts'

export default defineRoute(
  async (event, database) => (await findInvoice(database, idOf(event))) ?? noSuchInvoice(),
)
