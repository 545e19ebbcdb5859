import { sourceHandler } from 'strapvue/data'
import { customerSchema, invoiceSchema, invoiceTermsSchema } from '../../../shared/schemas.ts'
import { customersIn, invoiceListIn, invoicesIn, linesIn, productsIn } from '../../database/sources.ts'

const SERVED = {
  customers: { open: customersIn, schema: customerSchema, actions: ['read', 'create'] },
  'invoice-list': { open: invoiceListIn, schema: invoiceTermsSchema, actions: ['read', 'update', 'remove'] },
  invoices: { open: invoicesIn, schema: invoiceSchema, actions: ['read', 'create', 'update', 'remove'] },
  lines: { open: linesIn, schema: undefined, actions: ['read'] },
  products: { open: productsIn, schema: undefined, actions: ['read', 'create', 'update', 'remove'] },
}

export default defineRoute((event, database) => {
  const served = Object.entries(SERVED).find(([name]) => name === getRouterParam(event, 'name'))?.[1]
  if (!served) throw createError({ status: 404 })
  const { open, schema, actions } = served
  return sourceHandler(open(database), { schema, allow: (action) => actions.includes(action) })(
    toWebRequest(event),
  )
})
