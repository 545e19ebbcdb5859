import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createQuery, fromSearchParams } from 'strapvue/query'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../server/database/open.ts'
import {
  deleteInvoices,
  listInvoiceLines,
  listInvoices,
  updateInvoice,
} from '../server/repositories/invoices.ts'

function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return async () => {
    const database = await openDatabase({ file: join(folder, 'data', 'test.sqlite'), sampleSize: 1500 })
    onTestFinished(() => database.db.destroy())
    return database
  }
}

test('a new database is filled with invoices whose totals are the sums of their lines', async () => {
  const database = await temporaryDatabase()()
  const { items, total } = await listInvoices(database, fromSearchParams('sort=-total&size=1'))
  const lines = await listInvoiceLines(database, items[0].id)
  expect(total).toBe(1500)
  expect(items[0].total).toBeCloseTo(lines.reduce((sum, line) => sum + line.quantity * line.unitPrice, 0))
})

test('a link searches, filters and adds up in SQL', async () => {
  const database = await temporaryDatabase()()
  const { items, total, aggregates } = await listInvoices(
    database,
    fromSearchParams('q=lodz&size=1000&filter=total gt 1000'),
  )
  expect(items).toHaveLength(total)
  expect(new Set(items.map((row) => `${row.city} ${row.total > 1000}`))).toEqual(new Set(['Łódź true']))
  expect(aggregates.total).toBeCloseTo(items.reduce((sum, row) => sum + row.total, 0))
  await expect(listInvoices(database, fromSearchParams('filter=email contains a'))).rejects.toThrow(
    /"email" is not a field/,
  )
})

test('edits and deletions survive a restart', async () => {
  const open = temporaryDatabase()
  const before = await open()
  const changes = { status: 'draft', issuedOn: '2025-01-01', dueOn: '2025-01-31', note: 'Kept' }
  await updateInvoice(before, 2, changes)
  await deleteInvoices(before, [1])
  await before.db.destroy()

  const after = await open()
  expect(await listInvoices(after, createQuery({ pageItems: 1 }))).toMatchObject({
    total: 1499,
    items: [changes],
  })
  expect(await listInvoiceLines(after, 1)).toEqual([])
})

test('an address of another kind of database is refused by name', async () => {
  await expect(openDatabase({ url: 'mysql:invoices', file: '', sampleSize: 0 })).rejects.toThrow(
    /DATABASE_URL must start with postgres/,
  )
})
