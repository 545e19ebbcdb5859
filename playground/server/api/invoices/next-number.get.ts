import { suggestNumber } from '../../repositories/invoices.ts'

export default defineRoute(async (_, database) => ({ number: await suggestNumber(database) }))
