import type { Kysely } from 'kysely'
import type { InvoiceStatus } from '../../shared/invoices.ts'
import type { Tables } from './schema.ts'

const COLOURS = ['Amber', 'Azure', 'Cobalt', 'Coral', 'Écru', 'Indigo', 'Jade', 'Ochre', 'Olive', 'Slate']
const THINGS = ['Anchor', 'Beacon', 'Bridge', 'Compass', 'Harbour', 'Lantern', 'Meadow', 'Summit']
const TRADES = ['Bakery', 'Freight', 'Labs', 'Print', 'Textiles']
const PLACES = [
  ['São Paulo', 'BR'],
  ['Lyon', 'FR'],
  ['Orléans', 'FR'],
  ['München', 'DE'],
  ['Hamburg', 'DE'],
  ['Oslo', 'NO'],
  ['Tromsø', 'NO'],
  ['Łódź', 'PL'],
  ['Denver', 'US'],
] as const
const SERVICES = [
  'Consulting',
  'Design',
  'Hosting',
  'Licence',
  'Maintenance',
  'Support',
  'Training',
  'Travel',
]

const DAY = 86_400_000
const DAYS_OF_HISTORY = 3 * 365
const BATCH_SIZE = 1000

const dayText = (time: number) => new Date(time).toISOString().slice(0, 10)

/** Generated customers and invoices, for the three years up to today. Apart from the dates they are always the same. */
export async function addSampleData(db: Kysely<Tables>, size: number): Promise<void> {
  let seed = 1
  const below = (limit: number) =>
    Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * limit)
  const pick = <T>(list: readonly T[]) => list[below(list.length)]!
  const today = Date.now()

  const names = COLOURS.flatMap((colour) =>
    THINGS.flatMap((thing) => TRADES.map((trade) => `${colour} ${thing} ${trade}`)),
  )
  const newCustomers = names.map((name, index) => {
    const [city, country] = pick(PLACES)
    return { name, email: `customer${index + 1}@example.com`, city, country }
  })
  const customers = await db.insertInto('customers').values(newCustomers).returning('id').execute()

  function statusAt(due: number): InvoiceStatus {
    if (due < today) return below(100) < 93 ? 'paid' : 'overdue'
    return pick(['draft', 'sent', 'sent', 'paid'] as const)
  }

  function generate(index: number) {
    const issued = today - Math.floor(((size - 1 - index) / size) * DAYS_OF_HISTORY) * DAY
    const due = issued + pick([14, 30, 60]) * DAY
    const lines = Array.from({ length: 1 + below(3) }, (_, position) => ({
      position,
      description: pick(SERVICES),
      quantity: 1 + below(12),
      unitPriceCents: 500 + below(4000) * 5,
    }))
    const invoice = {
      number: `INV-${String(index + 1).padStart(6, '0')}`,
      customerId: pick(customers).id,
      status: statusAt(due),
      issuedOn: dayText(issued),
      dueOn: dayText(due),
      totalCents: lines.reduce((sum, line) => sum + line.quantity * line.unitPriceCents, 0),
      note: null,
    }
    return { invoice, lines }
  }

  for (let start = 0; start < size; start += BATCH_SIZE) {
    const batch = Array.from({ length: Math.min(BATCH_SIZE, size - start) }, (_, step) =>
      generate(start + step),
    )
    const inserted = await db
      .insertInto('invoices')
      .values(batch.map(({ invoice }) => invoice))
      .returning(['id', 'number'])
      .execute()
    const ids = new Map(inserted.map(({ id, number }) => [number, id]))
    const lines = batch.flatMap(({ invoice, lines }) =>
      lines.map((line) => ({ ...line, invoiceId: ids.get(invoice.number)! })),
    )
    await db.insertInto('invoiceLines').values(lines).execute()
  }
}
