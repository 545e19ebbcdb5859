import { arraySource, maxLength } from '@strapvue/data'
import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import Papa from 'papaparse'
import { describe, expect, test, vi } from 'vitest'
import german from '../locale/de/index.ts'
import { createCsvScanner } from './file/csv-scanner.ts'
import { ImportError, readRows } from './index.ts'
import { workbook } from './testing/workbook.ts'

const fields = [
  { field: 'code' },
  { field: 'name', label: 'Désignation' },
  { field: 'price', currency: 'EUR' },
  { field: 'due', type: 'date' },
]
const LINES = ['Code,Désignation,Price,Due', '007,Café,1234.5,2025-01-31', '008,"a, ""b""\nc",-2,2025-02-01']
const CLEAN = LINES.join('\n')
const ROWS = [
  { code: '007', name: 'Café', price: 1234.5, due: '2025-01-31' },
  { code: '008', name: 'a, "b"\nc', price: -2, due: '2025-02-01' },
]
const read = (file, options) => readRows(file, { fields, locale: 'en-US', ...options })

/** The values of one column, with the message in place of each that is refused. */
async function column(field, cells, options) {
  const file = ['k\tv', ...cells.map((cell, index) => `r${index}\t${cell}`)].join('\n')
  return outcomes(await read(file, { fields: [{ field: 'k' }, { field: 'v', ...field }], ...options }))
}
const outcomes = ({ rows, rowNumbers, problems }) =>
  [...rows.map(({ v }, at) => [rowNumbers[at], v]), ...problems.map(({ row, message }) => [row, message])]
    .sort((a, b) => a[0] - b[0])
    .map(([, outcome]) => outcome)
const inBook = async (field, cells, options) =>
  outcomes(
    await read(workbook({ S: { rows: [['k', 'v'], ...cells.map((cell) => ['r', cell])] } }, options), {
      fields: [{ field: 'k' }, { field: 'v', ...field }],
    }),
  )
const saying = (text) => expect.stringContaining(text)

describe('a file as people save it gives the clean rows', () => {
  const files = {
    'as a Blob': new Blob([CLEAN]),
    'with a mark': Buffer.from(`\uFEFF${CLEAN}`),
    'UTF-16': Buffer.from(`\uFEFF${CLEAN}`, 'utf16le'),
    'UTF-16, big end first, no mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'a code page': Buffer.from(CLEAN.replace('1234.5', '\x801234.5'), 'latin1'),
    'mixed line ends': `${LINES[0]}\r${LINES[1]}\r\n${LINES[2].replace('\n', '\r\n')}\n`,
    'a declared separator': `sep=|\n${CLEAN.replace(/,(?! )/g, '|')}`,
    'semicolons and decimal commas': CLEAN.replace(/,(?! )/g, ';').replace('.5', ',5'),
    'a title, gaps and padding': `Price list, spring\n\n,${LINES[0].toUpperCase()},\n,,,\n, ${LINES[1].replaceAll(',', ' , ')},\n,${LINES[2].replace(',', ', ')},`,
    'repeated headings and totals': `${LINES[0]}\n${LINES[1]}\n${LINES[0]}\n${LINES[2]}\nTotal,,1232.5,`,
    'two files joined, each with a mark': `\uFEFF${LINES[0]}\n${LINES[1]}\n\uFEFF${LINES[0].replace('Code', '"Code"')}\n${LINES[2]}`,
    'headings again in another order': `${LINES[0]}\n${LINES[1]}\n\nDue,Code,Désignation,Price\n2025-02-01,008,"a, ""b""\nc",-2`,
    'totals with no word': `${CLEAN}\n,,1232.5,`,
    'a column twice': LINES.map((line, at) => `${line},${['code', '007', ''][at]}`).join('\n'),
    'guarded codes': CLEAN.replace('007', '"=""007"""'),
    'merged headings': workbook({
      Notes: { rows: [['Read me'], ['Code']] },
      Old: { hidden: true, rows: [['Code', 'Name', 'Price', 'Due'], ['x']] },
      Data: {
        merges: ['A1:D1', 'A2:A3', 'B2:B3', 'C2:D2'],
        rows: [
          ['List'],
          ['Code', 'Name', 'Terms'],
          [null, null, 'Price', 'Due'],
          ['007', 'Café', { money: 1234.5 }, { date: 45688 }],
          ['008', 'a, "b"\nc', { xml: '><f>1-3</f><v>-2</v>' }, '2/1/2025'],
        ],
      },
    }),
  }
  test.each(Object.entries(files))('%s', async (_, file) => {
    const { rows, problems } = await read(file)
    expect({ rows, problems }).toEqual({ rows: ROWS, problems: [] })
  })
})

test('rows keep the numbers that a spreadsheet shows, and a field without a column is absent', async () => {
  const result = await read('sep=;\nList\n\nName;Other;Price\n"a\nb";x;1\nc;y;one\nd;;\nSum;;1')
  expect(result).toEqual({
    rows: [
      { name: 'a\nb', price: 1 },
      { name: 'd', price: null },
    ],
    rowNumbers: [4, 6],
    problems: [{ row: 5, field: 'price', message: '“one” is not a number.', cells: ['c', 'y', 'one'] }],
    headings: [
      { text: 'Name', index: 0, field: 'name' },
      { text: 'Other', index: 1 },
      { text: 'Price', index: 2, field: 'price' },
    ],
    skipped: [7],
  })
})

test('a mapping names fields by heading or by place', async () => {
  expect((await read('Art.,Name\n1,x', { mapping: { art: 'code', Name: null } })).rows).toEqual([
    { code: '1' },
  ])
  expect((await read('Code,Name\n1,x', { mapping: [undefined, 'code'] })).rows).toEqual([{ code: 'x' }])
  await expect(read(CLEAN, { mapping: { a: 'nope' } })).rejects.toThrow('"nope"')
})

test.each([
  ['a,b\n1,2', 1, 'No heading matches'],
  ['Code,Price\na,1,5\nb,2', 2, 'more cells'],
  ['Code,Name,Price\na,b,\nc,1\nd,e,2', 3, 'fewer cells'],
  ['Code,Name,Price\na,b,1\nc,d', 3, 'fewer cells'],
  ['Code,Price\na,1\nTotal,7', 3, 'totals'],
  ['Code,Name,Price\na,b,1\n,,\nPrinted today,,', 4, 'a note'],
  ['Name,Price\na,1\nb,2\nNorth Total,3\nc,4\nGrand Total,7', 4, 'totals'],
  ['Name,Price\na,1\nb,2\nTotal (2 items),3', 4, 'totals'],
  ['Code,Name,Price\na,x,1\nb,y,2\nTotal,2 items,3', 4, 'totals'],
  ['Name,Price\na,1\nb,3\nTotal,4\nAverage,2', 5, 'totals'],
  ['Code,Name,Price\na,x,1\nb,y,3\n,Total,4\n,Shipping,2', 5, 'totals'],
  ['Code,Name\na,b\nCode,Colour,Name\nc,red,', 4, 'shifted'],
  [
    workbook({
      S: {
        rows: [
          ['Code', 'Name', 'Price'],
          ['a', 'b', 1],
          ['Name', 'Code'],
          ['c', 'd'],
        ],
      },
    }),
    4,
    'shifted',
  ],
  [workbook({ S: { merges: ['A2:B2'], rows: [['Code', 'Name'], ['Tools'], ['a', 'b']] } }), 2, 'a group'],
  ['Code,Name,Price\ncode,name,net\na,b,1', 2, 'a note'],
  ['Code,code\na,b', 2, 'they differ'],
  ['Code,Name\na,"5" pipe"\nb,c', 2, 'quotation mark'],
  [workbook({ May: { rows: [['Code'], ['a']] }, June: { rows: [['Code'], ['b']] } }), 1, 'June'],
])('what is in doubt is a problem: %#', async (file, row, text) => {
  expect((await read(file)).problems).toMatchObject([{ row, message: saying(text) }])
})

test('a single column keeps its commas, and a company may be called Total', async () => {
  expect((await read('Name\nDoe, Jo\nRoe, Al')).rows).toEqual([{ name: 'Doe, Jo' }, { name: 'Roe, Al' }])
  expect((await read('Code,Name,Price\na,Shell,1\nb,Total,1')).rows).toHaveLength(2)
  expect((await read('Name,Price\nSoap,1\nTotal Care,2\nSummer hat,3')).rows).toHaveLength(3)
})

test('a row that spans two slices of a large file is read whole', async () => {
  const names = Array.from({ length: 9000 }, (_, index) => `${index}\n"${'x'.repeat(index % 90)}`)
  const { rows } = await read(
    ['Name,Price', ...names.map((name) => `"${name.replace('"', '""')}",1`)].join('\r\n'),
  )
  expect(rows.map(({ name }) => name)).toEqual(names)
})

test('what Papa Parse writes is cut into the same cells', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ",;\t|\né') })
  const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { minLength: 1 })
  const [delimiters, newlines] = [fc.constantFrom(...',;\t|'), fc.constantFrom('\n', '\r\n', '\r')]
  const holds = (cells, delimiter, newline) => {
    const scanner = createCsvScanner(Papa.unparse(cells, { delimiter, newline }), delimiter)
    scanner.advance(Infinity)
    expect(scanner.rows).toEqual(cells)
  }
  fc.assert(fc.property(rows, delimiters, newlines, holds), { seed: 22, numRuns: 300 })
})

describe('numbers', () => {
  const number = { type: 'number' }
  test('are read with grouping, signs of money, percent and brackets', async () => {
    expect(
      await column({ currency: 'USD' }, ['$1,234.50', '(12.5)', '($3)', '4-', 'USD 5', '$ -', '€6', '1,23']),
    ).toEqual([1234.5, -12.5, -3, -4, 5, 0, saying('another currency'), saying('unclear')])
    expect(await column(number, ['1.234,5 €', '1 234', '12,5 %', '1.234'], { locale: 'de' })).toEqual([
      1234.5, 1234, 0.125, 1234,
    ])
  })
  test('take their decimal sign from the whole column', async () => {
    expect(await column(number, ['1.234', '0.5'], { locale: 'de' })).toEqual([1.234, 0.5])
    expect(await column(number, ['1,234', '2,5'])).toEqual([1.234, 2.5])
    expect(await column(number, ['1,234', '2,5', '3.5'])).toEqual([saying('unclear'), saying('unclear'), 3.5])
    expect(await column(number, ['1,234'], { decimal: ',' })).toEqual([1.234])
    expect((await read('Code,Price\na,1.234', { locale: 'de' })).problems).toHaveLength(1)
  })
  test('that are whole have one grouping sign', async () => {
    const integer = { type: 'integer' }
    expect(await column(integer, ['1.000', '2.500'])).toEqual([1000, 2500])
    expect(await column(integer, ['1,000', '2,500'], { locale: 'de' })).toEqual([1000, 2500])
    expect(await column(integer, ['1.000', '2.000'])).toEqual([1, 2])
  })
  test('follow the currency and the percent sign that a workbook shows', async () => {
    const formats = ['[$€-407]0.00', '0\\ "EUR"', '0 "PCS"', '"$"#,##0.00', '[$£-809]0', '0 [$USD]']
    expect(
      await inBook(
        { currency: 'EUR' },
        formats.map((format) => ({ number: 5, format })),
      ),
    ).toEqual([5, 5, 5, saying('$ 5'), saying('£ 5'), saying('USD 5')])
    expect(await inBook({ currency: 'CAD' }, [{ number: 5, format: '"$"0' }])).toEqual([5])
    expect(
      await inBook(
        { currency: 'JPY' },
        ['¥', '￥'].map((sign) => ({ number: 5, format: `[$${sign}-411]0` })),
      ),
    ).toEqual([5, 5])
    const shown = [0.5, 25].map((number) => ({ number, format: '0.0"%"' }))
    expect(await inBook({ percent: true }, shown)).toEqual([0.005, 0.25])
    expect(await inBook(number, shown)).toEqual([0.5, 25])
  })
  test('are stored as a form would', async () => {
    expect(await column({ exact: true, precision: 2 }, ['12345678901234567890.125', '3'])).toEqual([
      '12345678901234567890.13',
      '3.00',
    ])
    expect(await column({ type: 'integer' }, ['1.5', '9007199254740993', '1.2E+15'])).toEqual([
      saying('whole'),
      saying('too many digits'),
      saying('rounded'),
    ])
    expect(await column({ percent: true }, ['25%', '0.25'])).toEqual([0.25, 0.25])
    expect(await column({ percent: true }, ['25', '1', '5%'])).toEqual([
      saying('percentage'),
      saying('percentage'),
      0.05,
    ])
  })
})

describe('dates', () => {
  const date = { type: 'date' }
  test('take their order from the whole column', async () => {
    expect(await column(date, ['01/02/2025', '13/02/2025'])).toEqual(['2025-02-01', '2025-02-13'])
    expect(await column(date, ['1/2/25', '2/13/25'], { locale: 'de' })).toEqual(['2025-01-02', '2025-02-13'])
    expect(await column(date, ['01/02/2025', '13/02/2025'], { locale: 'ja' })).toEqual([
      '2025-02-01',
      '2025-02-13',
    ])
    expect(await column(date, ['01/02/2025', '13/02/2025', '02/13/2025'])).toEqual([
      saying('unclear'),
      saying('unclear'),
      '2025-02-13',
    ])
    expect(await column(date, ['01/02/2025', '02/02/2025'], { locale: undefined })).toEqual([
      saying('unclear'),
      '2025-02-02',
    ])
    expect(await column(date, ['15-Apr-25', '45688', '2025-02-30', '20250131'])).toEqual([
      '2025-04-15',
      '2025-01-31',
      saying('not a date'),
      '2025-01-31',
    ])
  })
  test('keep their instant and their fraction', async () => {
    const instant = { type: 'datetime', componentProps: { valueType: 'instant' } }
    expect(
      await column(instant, ['2025-07-01 12:00:00.25', '2025-03-30 02:30', '2025-07-01T12:00:00+09:00'], {
        timeZone: 'Europe/Berlin',
      }),
    ).toEqual(['2025-07-01T10:00:00.25Z', saying('skip'), '2025-07-01T12:00:00+09:00'])
    expect(await column({ type: 'datetime' }, ['7/1/2025 2:30 PM'])).toEqual(['2025-07-01T14:30'])
  })
  test('are read from serial numbers in both epochs', async () => {
    expect(await inBook(date, [{ date: 45688 }, 45688, { date: 59 }, { date: 60 }, 2025])).toEqual([
      '2025-01-31',
      '2025-01-31',
      '1900-02-28',
      saying('not a date'),
      saying('not a date'),
    ])
    expect(await inBook(date, [{ date: 44226 }, 44226], { is1904: true })).toEqual([
      '2025-01-31',
      '2025-01-31',
    ])
    expect(await inBook({ type: 'time' }, [{ time: 0.6041666666666666 }], { is1904: true })).toEqual([
      '14:30',
    ])
  })
})

test('codes stay text, and what a spreadsheet has damaged is a problem', async () => {
  expect(await column({}, ['00501', '12345678901234567890', '1.2E+15', '#N/A', "'=1+1"])).toEqual([
    '00501',
    '12345678901234567890',
    saying('rounded'),
    saying('#N/A'),
    '=1+1',
  ])
  expect(
    await inBook({ type: 'text' }, [
      { zeros: 501 },
      400638133393,
      1.2e15,
      { date: 45688 },
      { xml: 't="e"><v>#DIV/0!</v>' },
      { xml: '><f>A1</f>' },
    ]),
  ).toEqual([
    '00501',
    '400638133393',
    saying('rounded'),
    saying('into the date'),
    saying('#DIV/0!'),
    saying('no stored value'),
  ])
})

test.each([
  [42, '"INV-"0000', 'INV-0042'],
  [123456, '"INV-"0000', 'INV-123456'],
  [7, '\\K#', 'K7'],
  [12345, '000\\-000', '012-345'],
  [301234567, '0#########', '0301234567'],
  [5551234567, '[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', '(555) 123-4567'],
  [1234567, '[<=9999999]###\\-####;\\(###\\)\\ ###\\-####', '123-4567'],
  [2134, '[>99999]00000\\-0000;00000', '02134'],
  [1.5, '[h]:mm:ss', '36:00:00'],
  [1.1, '0.00', '1.10'],
  [1.125, '0.00', '1.125'],
  [5, '0 "kg"', '5'],
  [1234, '#,##0_);(#,##0)', '1234'],
])('the code %s in the format %s is %s', async (number, format, text) => {
  expect(await inBook({}, [{ number, format }])).toEqual([text])
})

test('a sign is taken for a field with a `format` function only if that writes the same amount', async () => {
  const cents = { type: 'integer', format: (value) => `$${(value / 100).toFixed(2)}` }
  const refused = saying('another unit')
  expect(await column(cents, ['$13.00', '$13.50', '1300', '$0.00'])).toEqual([
    refused,
    saying('whole'),
    1300,
    0,
  ])
  expect(await inBook(cents, [{ number: 13, format: '"$"0.00' }, 1300])).toEqual([refused, 1300])
  expect(await column({ type: 'number', format: (value) => `${value}%` }, ['25%', '25'])).toEqual([
    refused,
    25,
  ])
  expect(await column({ type: 'number', format: (value) => `$${value.toFixed(2)}` }, ['$13.50'])).toEqual([
    13.5,
  ])
})

test('yes and no are read in the locale’s words', async () => {
  expect(
    await column({ type: 'boolean' }, ['Ja', 'FALSCH', 'j', '0', 'vielleicht', ''], { locale: 'de' }),
  ).toEqual([true, false, true, false, saying('neither'), null])
})

test('choices are found by label or value, also where they depend on the row', async () => {
  const lookup = [
    { value: 1, label: 'Öl' },
    { value: 2, label: 'Salt, fine' },
    { value: 3, label: 'Twin' },
    { value: 4, label: 'Twin' },
  ]
  expect(await column({ lookup }, ['ol', '2', 'Twin', 'Gas'])).toEqual([
    1,
    2,
    saying('several'),
    saying('not among'),
  ])
  expect(await column({ lookup, type: 'list' }, ['Salt, fine, Öl', ''])).toEqual([[2, 1], []])
  const dependent = vi.fn(async ({ country }) => [{ value: `${country}-1`, label: 'North' }])
  const { rows } = await read('Region,Country\nNorth,a\nNorth,b\nNorth,a', {
    fields: [{ field: 'region', lookup: dependent }, { field: 'country' }],
  })
  expect([rows.map(({ region }) => region), dependent.mock.calls.length]).toEqual([['a-1', 'b-1', 'a-1'], 2])
})

test('references are found by label, in a few requests', async () => {
  const makers = arraySource([
    { id: 1, name: 'Müller' },
    { id: 2, name: 'Twin' },
    { id: 3, name: 'Twin' },
  ])
  const list = vi.spyOn(makers, 'list')
  const field = { type: 'integer', reference: { source: 'makers', label: 'name' } }
  expect(
    await column(field, ['Müller', 'MULLER', 'Twin', '3', 'Nobody', 'Müller'], { sources: { makers } }),
  ).toEqual([1, 1, saying('several'), 3, saying('not among'), 1])
  expect(list).toHaveBeenCalledTimes(2)
  await expect(column(field, ['x'])).rejects.toThrow('`sources`')
})

test('rules run, and messages are in the given language', async () => {
  expect(
    await column({ required: true, rules: [maxLength(2)] }, ['ab', 'abc', ''], { messages: german }),
  ).toEqual(['ab', saying('2 Zeichen'), german.form.required])
})

const ole = (name) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(name, 'utf16le')])
const book = workbook({ S: { rows: [['Code'], ['a'.repeat(3000)]] } })

test.each([
  ['fileEmpty', ' \n,\n'],
  ['oldWorkbook', ole('Workbook')],
  ['encryptedWorkbook', ole('EncryptedPackage')],
  ['otherFormat', Buffer.from('%PDF-1.7\n\xe2\xe3', 'latin1')],
  ['otherFormat', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['notTable', Uint8Array.from([31, 139, 8, 0, 1, 2, 200, 9])],
  ['damagedWorkbook', book.slice(0, -60)],
  [
    'damagedWorkbook',
    workbook({ S: { rows: [] } }, { parts: { 'xl/worksheets/s0.xml': '<worksheet><sheetData><row>' } }),
  ],
  ['wrongEncoding', Buffer.concat([Buffer.from('Name\néèü\n'), Buffer.from([0xe9])])],
  ['openQuote', 'Code,Name\na,"b\nc,d'],
  ['rowTooLong', `Code\n${'x'.repeat(9_000_000)}`],
  ['noSuchSheet', book, { sheet: 'T' }],
  ['fileTooLarge', CLEAN, { limits: { maxBytes: 10, maxRows: undefined } }],
  ['unpackedTooLarge', book, { limits: { maxUnpackedBytes: 3000 } }],
  ['tooManyRows', CLEAN, { limits: { maxRows: 2 } }],
  ['tooManyRows', book, { limits: { maxRows: 1 } }],
  ['tooManySheetCells', CLEAN, { limits: { maxCells: 5 } }],
])('a file that cannot be read names the cause: %s', async (reason, file, options) => {
  const error = await read(file, options).catch((thrown) => thrown)
  expect([error instanceof ImportError, error.reason]).toEqual([true, reason])
})

test('it reports progress, and can be cancelled', async () => {
  const controller = new AbortController()
  const shares = []
  await read(CLEAN, { onProgress: (done, total) => shares.push(done / total) })
  expect(shares.at(-1)).toBe(1)
  await expect(
    read(CLEAN, { signal: controller.signal, onProgress: () => controller.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' })
})
