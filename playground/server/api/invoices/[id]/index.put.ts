import { idSchema, invoiceSchema } from '../../../../shared/schemas.ts'
import { findInvoice, replaceInvoice } from '../../../repositories/invoices.ts'

const schema = invoiceSchema.safeExtend({ revision: idSchema })

export default defineRoute(async (event, database) => {
  const { revision, ...input } = await bodyOf(event, schema)
  await replaceInvoice(database, idOf(event), revision, input)
  return (await findInvoice(database, idOf(event))) ?? noSuchInvoice()
})
