// Writes the document that the docs' demos show: `node tooling/sample-pdf.ts`. Its figures are made up.
import {
  PDFDocument,
  PDFHexString,
  PDFName,
  type PDFPage,
  PDFString,
  rgb,
  StandardFonts,
} from '@cantoo/pdf-lib'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { repositoryRoot } from './source-aliases.ts'

const [WIDTH, HEIGHT, LEFT, RIGHT] = [595, 842, 56, 539]
const [INK, MUTED, RULE] = [rgb(0.12, 0.15, 0.2), rgb(0.4, 0.44, 0.5), rgb(0.86, 0.88, 0.91)]
const [BLUE, PALE, WHITE] = [rgb(0.05, 0.33, 0.8), rgb(0.94, 0.96, 1), rgb(1, 1, 1)]
const SECTIONS = ['Revenue by month', 'Invoices', 'Terms of payment', 'Approval']
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
const GOODS = ['Standing desks', 'Office chairs', 'Monitor arms', 'Desk lamps', 'Filing cabinets']
const TERMS = {
  'Due dates':
    'An invoice is due 30 days after its date. Payment within 10 days earns a discount of two percent. Please quote the invoice number with each payment.',
  Delivery:
    'Goods are delivered to the address on the order. They remain the property of the supplier until payment has been received in full.',
  Returns:
    'Unused goods may be returned within 14 days. A credit note is issued against the original invoice once the goods have been checked.',
}

const invoices = Array.from({ length: 24 }, (_, index) => ({
  number: `INV-${1041 + index}`,
  date: `${index % 2 ? 21 : 7} ${MONTHS[index >> 1]}`,
  goods: GOODS[(index * 3) % GOODS.length]!,
  amount: 4200 + index * 190 + ((index * 7919) % 2300),
}))
const sum = (rows: typeof invoices) => rows.reduce((total, { amount }) => total + amount, 0)
const money = (amount: number) => `€${Math.round(amount).toLocaleString('en')}`

const pdf = await PDFDocument.create({ updateMetadata: false })
const { context } = pdf
const regular = await pdf.embedFont(StandardFonts.Helvetica)
const bold = await pdf.embedFont(StandardFonts.HelveticaBold)
const cover = pdf.addPage([WIDTH, HEIGHT])
const pages = SECTIONS.map(() => pdf.addPage([WIDTH, HEIGHT]))

/** Places are measured from the top. `align` is 0 for left, 0.5 for centred and 1 for right. */
function write(
  page: PDFPage,
  text: string,
  x: number,
  top: number,
  { size = 10.5, font = regular, color = INK, align = 0 } = {},
) {
  const start = x - (align && align * font.widthOfTextAtSize(text, size))
  page.drawText(text, {
    x: start,
    y: HEIGHT - top,
    size,
    font,
    color,
    maxWidth: RIGHT - LEFT,
    lineHeight: size * 1.55,
  })
}

const fill = (page: PDFPage, x: number, top: number, width: number, height: number, color = RULE) =>
  page.drawRectangle({ x, y: HEIGHT - top - height, width, height, color })
const rule = (page: PDFPage, top: number) => fill(page, LEFT, top, RIGHT - LEFT, 0.75)
const topOf = (page: PDFPage) => [page.ref, 'XYZ', null, null, null]

function link(page: PDFPage, top: number, target: object) {
  const Rect = [LEFT, HEIGHT - top - 8, RIGHT, HEIGHT - top + 16]
  page.node.addAnnot(
    context.register(context.obj({ Type: 'Annot', Subtype: 'Link', Border: [0, 0, 0], Rect, ...target })),
  )
}

function drawCover() {
  fill(cover, 0, 0, WIDTH, 170, BLUE)
  write(cover, 'SAMPLE DOCUMENT', LEFT, 60, { font: bold, color: PALE })
  write(cover, 'Annual sales report', LEFT, 104, { size: 34, font: bold, color: WHITE })
  write(cover, 'Office furniture, January to December', LEFT, 132, { size: 14, color: PALE })
  const figures = {
    Revenue: money(sum(invoices)),
    Invoices: String(invoices.length),
    'Average invoice': money(sum(invoices) / invoices.length),
  }
  Object.entries(figures).forEach(([name, value], index) => {
    fill(cover, LEFT + index * 165, 200, 153, 72, PALE)
    write(cover, name, LEFT + index * 165 + 14, 226, { color: MUTED })
    write(cover, value, LEFT + index * 165 + 14, 254, { size: 22, font: bold })
  })
  write(cover, 'Contents', LEFT, 322, { size: 16, font: bold })
  SECTIONS.forEach((title, index) => {
    const top = 356 + index * 32
    write(cover, title, LEFT, top, { size: 12, color: BLUE })
    write(cover, String(index + 2), RIGHT, top, { size: 12, color: MUTED, align: 1 })
    rule(cover, top + 11)
    link(cover, top, { Dest: topOf(pages[index]!) })
  })
}

function drawChart(page: PDFPage) {
  const [base, pointsPerEuro] = [430, 0.014]
  for (let euros = 0; euros <= 20_000; euros += 5000) {
    fill(page, LEFT + 48, base - euros * pointsPerEuro, RIGHT - LEFT - 48, 0.75)
    write(page, money(euros), LEFT + 40, base - euros * pointsPerEuro + 3, {
      size: 9,
      color: MUTED,
      align: 1,
    })
  }
  MONTHS.forEach((month, index) => {
    const height = sum(invoices.slice(index * 2, index * 2 + 2)) * pointsPerEuro
    fill(page, LEFT + 56 + index * 36, base - height, 22, height, BLUE)
    write(page, month, LEFT + 67 + index * 36, base + 16, { size: 9, color: MUTED, align: 0.5 })
  })
  write(
    page,
    `Revenue rose from ${money(sum(invoices.slice(0, 12)))} in the first half of the year to ${money(sum(invoices.slice(12)))} in the second. The next page lists each invoice.`,
    LEFT,
    492,
  )
}

function drawInvoices(page: PDFPage) {
  const row = (cells: string[], top: number, font = regular) =>
    cells.forEach((text, column) =>
      write(page, text, [64, 170, 270, RIGHT - 8][column]!, top, { font, align: column === 3 ? 1 : 0 }),
    )
  fill(page, LEFT, 122, RIGHT - LEFT, 26, PALE)
  row(['Invoice', 'Date', 'Goods', 'Amount'], 139, bold)
  invoices.forEach(({ number, date, goods, amount }, index) => {
    row([number, date, goods, money(amount)], 164 + index * 24)
    rule(page, 172 + index * 24)
  })
  row(['Total', '', '', money(sum(invoices))], 744, bold)
}

function drawTerms(page: PDFPage) {
  Object.entries(TERMS).forEach(([title, text], index) => {
    write(page, title, LEFT, 140 + index * 80, { size: 13, font: bold })
    write(page, text, LEFT, 162 + index * 80)
  })
  write(page, 'This document is drawn by pdf.js', LEFT, 380, { color: BLUE })
  link(page, 380, { A: { S: 'URI', URI: PDFString.of('https://mozilla.github.io/pdf.js/') } })
}

function drawApproval(page: PDFPage) {
  const form = pdf.getForm()
  const box = (top: number, width: number, height: number) => ({
    x: LEFT,
    y: HEIGHT - top - height,
    width,
    height,
    borderColor: RULE,
    font: regular,
  })
  write(page, 'Fill in these fields and download the document: the file keeps what you enter.', LEFT, 136)
  for (const [index, name] of ['Department', 'Remarks'].entries()) {
    write(page, name, LEFT, 176 + index * 62, { font: bold })
    const field = form.createTextField(name)
    if (index) field.enableMultiline()
    field.addToPage(page, box(184 + index * 62, RIGHT - LEFT, index ? 80 : 26))
    field.setFontSize(11)
  }
  form.createCheckBox('Approved').addToPage(page, box(348, 16, 16))
  write(page, 'The figures have been checked and are approved.', LEFT + 26, 360)
}

function addOutline() {
  const root = context.nextRef()
  const refs = pages.map(() => context.nextRef())
  refs.forEach((ref, index) => {
    const entry = { Title: PDFHexString.fromText(SECTIONS[index]!), Dest: topOf(pages[index]!) }
    context.assign(ref, context.obj({ ...entry, Parent: root, Prev: refs[index - 1], Next: refs[index + 1] }))
  })
  context.assign(
    root,
    context.obj({ Type: 'Outlines', First: refs[0], Last: refs.at(-1), Count: refs.length }),
  )
  pdf.catalog.set(PDFName.of('Outlines'), root)
}

drawCover()
for (const [index, draw] of [drawChart, drawInvoices, drawTerms, drawApproval].entries()) {
  const page = pages[index]!
  fill(page, 0, 0, WIDTH, 8, BLUE)
  write(page, SECTIONS[index]!, LEFT, 92, { size: 24, font: bold })
  draw(page)
  write(page, 'Annual sales report', LEFT, 800, { size: 9, color: MUTED })
  write(page, String(index + 2), RIGHT, 800, { size: 9, color: MUTED, align: 1 })
}
addOutline()
pdf.setTitle('Annual sales report')
pdf.setSubject('A sample document with made-up figures')
pdf.setLanguage('en')
const csv = ['Invoice,Date,Goods,Amount', ...invoices.map((invoice) => Object.values(invoice).join())].join(
  '\n',
)
await pdf.attach(new TextEncoder().encode(csv), 'invoices.csv', {
  mimeType: 'text/csv',
  description: 'The invoices as a table',
})
writeFileSync(join(repositoryRoot, 'docs/public/sample.pdf'), await pdf.save())
