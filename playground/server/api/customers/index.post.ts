import { customerSchema } from '../../../shared/schemas.ts'
import { customersIn } from '../../database/sources.ts'

export default defineRoute(
  async (event, database) => (await customersIn(database).create([await bodyOf(event, customerSchema)]))[0],
)
