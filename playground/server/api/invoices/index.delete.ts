import * as z from 'zod'
import { deleteInvoices } from '../../repositories/invoices.ts'

const schema = z.object({
  ids: z.array(idSchema).min(1).max(10_000, 'Delete at most 10,000 invoices at a time.'),
})

export default defineEventHandler(async (event) => {
  const { ids } = await bodyOf(event, schema)
  await deleteInvoices(await getDatabase(), ids)
  return null
})
