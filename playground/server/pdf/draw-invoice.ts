import { PDFDocument, type PDFPage, rgb, StandardFonts } from '@cantoo/pdf-lib'
import { COUNTRIES } from '../../shared/invoices.ts'
import { formatMoney, totalOf } from '../../shared/money.ts'
import type { Customer, Invoice } from '../../shared/schemas.ts'

const A4: [number, number] = [595, 842]
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 539, 770, 70]
const LINE = 15
const COLUMNS = { quantity: 360, unitPrice: 445, amount: RIGHT }

/** Draws an invoice, with the terms of payment on a page of their own. */
export async function drawInvoice(invoice: Invoice & { customer: Customer }): Promise<Uint8Array> {
  const pdf = await PDFDocument.create()
  const regular = await pdf.embedFont(StandardFonts.Helvetica)
  const bold = await pdf.embedFont(StandardFonts.HelveticaBold)
  const drawable = new Set(regular.getCharacterSet())
  let page: PDFPage
  let y = 0

  // The standard fonts hold Western European letters only. Others lose their accents, or become question marks.
  const spell = (text: string) =>
    text.replace(/[^ -~]/gu, (letter) => {
      const plain = { Ł: 'L', ł: 'l' }[letter] ?? letter.normalize('NFD')[0]!
      return [letter, plain].find((form) => drawable.has(form.codePointAt(0)!)) ?? '?'
    })

  function startPage() {
    page = pdf.addPage(A4)
    y = TOP
  }

  function advance(lines = 1) {
    y -= lines * LINE
    if (y < BOTTOM) startPage()
  }

  function writeWrapped(text: string, { font = regular, size = 10, width = RIGHT - LEFT } = {}) {
    for (const paragraph of text.split(/\r?\n/)) {
      let line = ''
      const flush = () => page.drawText(line, { x: LEFT, y, font, size })
      for (const word of spell(paragraph).match(/\S{1,28}\s*/g) ?? []) {
        if (line && font.widthOfTextAtSize(line + word, size) > width) {
          flush()
          advance()
          line = ''
        }
        line += word
      }
      flush()
      advance(Math.ceil(size / 10))
    }
  }

  function writeRow(
    description: string,
    cells: Partial<Record<keyof typeof COLUMNS, string>>,
    font = regular,
  ) {
    for (const [column, text] of Object.entries(cells)) {
      const x = COLUMNS[column as keyof typeof COLUMNS] - font.widthOfTextAtSize(text, 10)
      page.drawText(text, { x, y, font, size: 10 })
    }
    writeWrapped(description, { font, width: 250 })
    page.drawLine({ start: { x: LEFT, y: y + 7 }, end: { x: RIGHT, y: y + 7 }, color: rgb(0.85, 0.87, 0.9) })
    advance(0.6)
  }

  const { number, customer, lines } = invoice
  const total = formatMoney(totalOf(lines))
  const country = COUNTRIES.find(({ value }) => value === customer.country)?.label
  pdf.setTitle(`Invoice ${number}`)

  startPage()
  writeWrapped(`Invoice ${number}`, { font: bold, size: 22 })
  writeWrapped(customer.name, { font: bold })
  writeWrapped(
    `${customer.city}, ${country}\n${customer.email}\n\nIssued ${invoice.issuedOn}, due ${invoice.dueOn}\n\n`,
  )
  writeRow('Description', { quantity: 'Quantity', unitPrice: 'Unit price', amount: 'Amount' }, bold)
  for (const line of lines) {
    const [unitPrice, amount] = [formatMoney(line.unitPrice), formatMoney(totalOf([line]))]
    writeRow(line.description, { quantity: String(line.quantity), unitPrice, amount })
  }
  writeRow('Total', { amount: total }, bold)
  if (invoice.note) writeWrapped(`\n${invoice.note}`)

  startPage()
  writeWrapped('Terms of payment', { font: bold, size: 16 })
  writeWrapped(
    `Please pay ${total} by ${invoice.dueOn}, quoting ${number}.\n\nThis is a sample. Nothing is owed.`,
  )
  return pdf.save()
}
