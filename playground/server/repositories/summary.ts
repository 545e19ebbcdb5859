import { sql } from 'kysely'
import type { Summary } from '../../shared/invoices.ts'
import { euros } from '../database/money.ts'
import type { Database } from '../database/schema.ts'

const count = sql<number>`count(*)`.as('count')
const total = euros(sql`sum(total_cents)`).as('total')
const month = sql<string>`substr(cast(issued_on as text), 1, 7)`.as('month')

export async function summarize({ db }: Database): Promise<Summary> {
  const invoices = db.selectFrom('invoices')
  const [byStatus, byMonth, topDebtors] = await Promise.all([
    invoices.select(['status', count, total]).groupBy('status').execute(),
    invoices
      .select([month, total])
      .where('status', '!=', 'draft')
      .groupBy('month')
      .orderBy('month', 'desc')
      .limit(12)
      .execute(),
    invoices
      .innerJoin('customers', 'customers.id', 'invoices.customerId')
      .select(['customers.id', 'name as customer', count, total])
      .where('status', '=', 'overdue')
      .groupBy('customers.id')
      .orderBy('total', 'desc')
      .limit(8)
      .execute(),
  ])
  return { byStatus, byMonth: byMonth.toReversed(), topDebtors }
}
