import * as z from 'zod'
import { rememberPage } from '../../../repositories/invoices.ts'

const schema = z.object({ page: z.int32().positive() })

export default defineRoute(async (event, database) => {
  await rememberPage(database, idOf(event), (await bodyOf(event, schema)).page)
  return null
})
