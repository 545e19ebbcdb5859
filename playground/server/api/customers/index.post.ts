import { customerSchema } from '../../../shared/schemas.ts'
import { createCustomer } from '../../repositories/customers.ts'

export default defineRoute(async (event, database) =>
  createCustomer(database, await bodyOf(event, customerSchema)),
)
