import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PDFDocument } from '@cantoo/pdf-lib'
import { createQuery, fromSearchParams } from 'strapvue/query'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDatabase } from '../server/database/open.ts'
import { invoiceListIn } from '../server/database/sources.ts'
import { drawInvoice } from '../server/pdf/draw-invoice.ts'
import { readDocument, storeDocument } from '../server/repositories/documents.ts'
import { findInvoice, rememberPage, replaceInvoice, updateTerms } from '../server/repositories/invoices.ts'
import { totalOf } from '../shared/money.ts'
import { invoiceSchema, MAX_LINES } from '../shared/schemas.ts'

const PDF = new TextEncoder().encode('%PDF-1.7')

function temporaryDatabase() {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return async () => {
    const database = await openDatabase({ file: join(folder, 'data', 'test.sqlite'), sampleSize: 1500 })
    onTestFinished(() => database.db.destroy())
    return database
  }
}

async function change(database, id, changes) {
  const invoice = await findInvoice(database, id)
  await replaceInvoice(database, id, invoice.revision, invoiceSchema.parse({ ...invoice, ...changes }))
  return findInvoice(database, id)
}

test('a new database is filled with invoices whose totals are the sums of their lines', async () => {
  const database = await temporaryDatabase()()
  const { items, total } = await invoiceListIn(database).list(fromSearchParams('sort=-total&size=1'))
  expect(total).toBe(1500)
  expect(items[0].total).toBe(totalOf((await findInvoice(database, items[0].id)).lines))
})

test('a link searches, filters and adds up in SQL', async () => {
  const database = await temporaryDatabase()()
  const { items, total, aggregates } = await invoiceListIn(database).list(
    fromSearchParams('q=lodz&size=1000&filter=total gt 1000'),
  )
  expect(items).toHaveLength(total)
  expect(new Set(items.map((row) => `${row.city} ${row.total > 1000}`))).toEqual(new Set(['Łódź true']))
  expect(aggregates.total).toBeCloseTo(items.reduce((sum, row) => sum + row.total, 0))
  await expect(invoiceListIn(database).list(fromSearchParams('filter=email contains a'))).rejects.toThrow(
    /"email" is not a field/,
  )
})

test('edits and deletions survive a restart', async () => {
  const open = temporaryDatabase()
  const before = await open()
  const changes = { status: 'draft', issuedOn: '2025-01-01', dueOn: '2025-01-31', note: 'Kept' }
  await updateTerms(before, 2, changes)
  await invoiceListIn(before).remove([1])
  await before.db.destroy()

  const after = await open()
  expect(await invoiceListIn(after).list(createQuery({ pageItems: 1 }))).toMatchObject({
    total: 1499,
    items: [changes],
  })
  expect(await findInvoice(after, 1)).toBeUndefined()
})

test('a save from an outdated editor is refused, and changes nothing', async () => {
  const database = await temporaryDatabase()()
  const outdated = await findInvoice(database, 1)
  const current = await change(database, 1, { lines: [{ description: 'New', quantity: 3, unitPrice: 0.1 }] })
  await expect(replaceInvoice(database, 1, outdated.revision, invoiceSchema.parse(outdated))).rejects.toThrow(
    /changed or deleted elsewhere/,
  )
  expect(await findInvoice(database, 1)).toEqual(current)
})

test('the page last read is kept until the file changes', async () => {
  const database = await temporaryDatabase()()
  await rememberPage(database, 1, 2)
  expect((await change(database, 1, { note: 'Other' })).lastPage).toBe(2)
  expect(
    (await change(database, 1, { document: await storeDocument(database, 'a.pdf', PDF) })).lastPage,
  ).toBe(1)
})

test('an upload that no invoice uses is dropped after a day', async () => {
  const database = await temporaryDatabase()()
  const [kept, dropped] = [
    await storeDocument(database, 'a.pdf', PDF),
    await storeDocument(database, 'b.pdf', PDF),
  ]
  await change(database, 1, { document: kept })
  vi.setSystemTime(Date.now() + 25 * 3_600_000)
  onTestFinished(() => vi.useRealTimers())
  await storeDocument(database, 'c.pdf', PDF)
  expect(await readDocument(database, kept.id)).toEqual(PDF)
  await expect(change(database, 2, { document: dropped })).rejects.toMatchObject({
    errors: { document: expect.stringContaining('expired') },
  })
})

test('the longest invoice, in any script, is drawn over several pages', async () => {
  const invoice = await findInvoice(await temporaryDatabase()(), 1)
  const lines = Array(MAX_LINES).fill({
    description: 'Łódź\t請求書 😀'.padEnd(200, 'W'),
    quantity: 1,
    unitPrice: 1,
  })
  expect((await PDFDocument.load(await drawInvoice({ ...invoice, lines }))).getPageCount()).toBeGreaterThan(
    20,
  )
})

test('an address of another kind of database is refused by name', async () => {
  await expect(openDatabase({ url: 'mysql:invoices', file: '', sampleSize: 0 })).rejects.toThrow(
    /DATABASE_URL must start with postgres/,
  )
})
