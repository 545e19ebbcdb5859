import * as z from 'zod'
import { idSchema } from '../../../shared/schemas.ts'
import { invoiceListIn } from '../../database/sources.ts'

const schema = z.object({
  ids: z.array(idSchema).min(1).max(10_000, 'Delete at most 10,000 invoices at a time.'),
})

export default defineRoute(async (event, database) => {
  await invoiceListIn(database).remove((await bodyOf(event, schema)).ids)
  return null
})
