import { searchCustomers } from '../../repositories/customers.ts'

export default defineRoute((event, database) =>
  searchCustomers(database, String(getQuery(event).search ?? '')),
)
