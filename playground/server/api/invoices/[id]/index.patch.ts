import { invoiceChangesSchema } from '../../../../shared/invoices.ts'
import { updateInvoice } from '../../../repositories/invoices.ts'

export default defineEventHandler(async (event) => {
  const found = await updateInvoice(
    await getDatabase(),
    idOf(event),
    await bodyOf(event, invoiceChangesSchema),
  )
  if (!found) throw createError({ status: 404, message: 'This invoice has been deleted.' })
  return null
})
