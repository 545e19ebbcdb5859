import { invoiceTermsSchema } from '../../../../shared/schemas.ts'
import { updateTerms } from '../../../repositories/invoices.ts'

export default defineRoute(async (event, database) =>
  (await updateTerms(database, idOf(event), await bodyOf(event, invoiceTermsSchema)))
    ? null
    : noSuchInvoice(),
)
