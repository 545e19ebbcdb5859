import { Buffer } from 'node:buffer'
import { drawInvoice } from '../../../pdf/draw-invoice.ts'
import { readDocument } from '../../../repositories/documents.ts'
import { findInvoice } from '../../../repositories/invoices.ts'

export default defineRoute(async (event, database) => {
  const invoice = (await findInvoice(database, idOf(event))) ?? noSuchInvoice()
  const { document, number } = invoice
  const bytes = document ? await readDocument(database, document.id) : await drawInvoice(invoice)
  const name = encodeURIComponent((document?.name ?? `${number}.pdf`).toWellFormed()).replaceAll("'", '%27')
  setResponseHeaders(event, {
    'content-type': 'application/pdf',
    'content-disposition': `attachment; filename*=UTF-8''${name}`,
    'x-content-type-options': 'nosniff',
  })
  return Buffer.from(bytes)
})
