import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { fromSearchParams } from 'strapvue/query'
import { expect, onTestFinished, test } from 'vitest'
import { hasPostgres, startPostgres } from '../../tests/testing/database-servers.ts'
import { openDatabase } from '../server/database/open.ts'
import { invoiceListIn, productsIn } from '../server/database/sources.ts'
import { readDocument } from '../server/repositories/documents.ts'
import { createInvoice, findInvoice } from '../server/repositories/invoices.ts'
import { invoiceSchema } from '../shared/schemas.ts'

const STAGES = [
  { stage: '001-invoices', files: ['001-invoices'], products: [{ code: '0010' }, {}, {}, { code: '0040' }] },
  {
    stage: '002-products',
    files: ['001-invoices', '002-products'],
    products: [{ id: 2, code: '0020', name: 'Training in Łódź', price: 950.05, validFrom: '2025-01-31' }],
  },
]

const dump = (files, dialect) =>
  files
    .map((file) => readFileSync(new URL(`fixtures/${file}.${dialect}.sql`, import.meta.url), 'utf8'))
    .join('')

async function expectWhole(settings, products) {
  const database = await openDatabase({ ...settings, sampleSize: 50 })
  onTestFinished(() => database.db.destroy())
  const list = (search) => invoiceListIn(database).list(fromSearchParams(search, { version: 2 }))

  const first = await list('sort=-total&size=2&qv=2&after=')
  expect(first).toMatchObject({
    total: 3,
    aggregates: { total: 5359.25 },
    items: [
      { id: 2, customer: 'Slate Compass Textiles', issuedOn: '2025-01-31', dueOn: '2025-03-02', total: 2861 },
      { id: 1, number: 'INV-000001', status: 'paid', total: 1644 },
    ],
  })
  expect(await list(`sort=-total&size=2&qv=2&summary=false&after=${first.next}`)).toEqual({
    items: [expect.objectContaining({ id: 3, total: 854.25 })],
  })

  expect((await productsIn(database).list(fromSearchParams('sort=code'))).items).toMatchObject(products)

  const invoice = await findInvoice(database, 2)
  expect(invoice).toMatchObject({
    note: "Łódź's\nsecond line",
    lastPage: 2,
    revision: 4,
    customer: { city: 'Łódź' },
    document: { id: 1, name: 'scan.pdf', size: 8 },
    lines: [
      { description: 'Consulting', quantity: 8, unitPrice: 201.7 },
      { description: 'Training', quantity: 12, unitPrice: 77 },
      { description: 'Consulting', quantity: 4, unitPrice: 80.85 },
    ],
  })
  expect(new TextDecoder().decode(await readDocument(database, 1))).toBe('%PDF-1.7')
  expect(await createInvoice(database, invoiceSchema.parse({ ...invoice, number: 'INV-000004' }))).toBe(4)
}

test.each(STAGES)('a SQLite file at $stage opens whole', async ({ files, products }) => {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'playground.sqlite')
  const released = new DatabaseSync(file, { enableForeignKeyConstraints: false })
  released.exec(dump(files, 'sqlite'))
  released.close()
  await expectWhole({ file }, products)
})

test.runIf(hasPostgres()).each(STAGES)(
  'a PostgreSQL database at $stage opens whole',
  async ({ files, products }) => {
    const { connection, stop } = await startPostgres()
    onTestFinished(stop)
    const released = new pg.Client(connection)
    await released.connect()
    await released.query(dump(files, 'postgres'))
    await released.end()
    await expectWhole({ url: `postgres://postgres@${connection.host}:${connection.port}/postgres` }, products)
  },
)
