import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readRows } from '../../import/index.ts'
import { clipboardText, parseClipboard, writeClipboard } from '../batch/clipboard.ts'
import { readPasted } from '../batch/read-pasted.ts'
import { resolveColumn } from '../columns/resolve-column.ts'
import { exportCell } from '../export/export-cell.ts'
import { createWriter } from '../export/file-writer.ts'

const languages = import.meta.glob('../../locale/*/index.ts', { eager: true, import: 'default' })
const timeZone = 'Asia/Tokyo'
const lookup = [
  { value: 1, label: '2' },
  { value: 2, label: 'Salt, fine' },
  { value: 3, label: '=Öl' },
]
const fields = [
  { field: 'id', type: 'integer' },
  { field: 'name', label: '+Név *' },
  { field: 'bill.city', label: 'City', headerGroup: 'Bill' },
  { field: 'ship.city', label: 'City', headerGroup: 'Ship' },
  { field: 'weight', type: 'number' },
  { field: 'price', currency: 'EUR', exact: true, precision: 3 },
  { field: 'share', percent: true },
  { field: 'paid', type: 'boolean' },
  { field: 'day', type: 'date' },
  { field: 'at', type: 'datetime', componentProps: { valueType: 'date' } },
  { field: 'opens', type: 'time' },
  { field: 'kind', lookup },
  { field: 'tags', type: 'list', lookup },
]

const orBlank = (values) => fc.option(values, { freq: 6 })
const text = fc
  .string({ unit: fc.constantFrom(...'aé0 1,;\t\n"=-+@|<&中😀_'), minLength: 1, maxLength: 8 })
  .filter((value) => value.trim())
const moment = (from) => fc.date({ min: new Date(from), max: new Date('2200-01-01'), noInvalidDate: true })
const record = fc.record({
  id: fc.integer(),
  name: text,
  bill: fc.record({ city: orBlank(text) }),
  ship: fc.record({ city: orBlank(text) }),
  weight: orBlank(fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 1000)),
  price: orBlank(
    fc.bigInt({ min: 1000n, max: 10n ** 22n }).map((units) => String(units).replace(/...$/, '.$&')),
  ),
  share: orBlank(fc.nat(1000).map((value) => value / 1000)),
  paid: orBlank(fc.boolean()),
  day: orBlank(moment('1800-01-01').map((date) => date.toISOString().slice(0, 10))),
  at: orBlank(moment('1960-01-01')),
  opens: orBlank(fc.constantFrom('00:00', '09:05', '23:59:59')),
  kind: orBlank(fc.constantFrom(1, 2, 3)),
  tags: fc.shuffledSubarray([1, 2, 3]),
})

test.each(Object.entries(languages))(
  'an export imports, and a copy pastes, to the same rows: %s',
  async (path, messages) => {
    const locale = path.split('/').at(-2)
    const { yes, no } = messages.table
    const columns = fields.map((field) =>
      resolveColumn(field, {
        locale,
        timeZone,
        yes,
        no,
        options: field.lookup,
        inferredType: field.percent || field.currency ? 'number' : undefined,
      }),
    )
    async function check(rows) {
      for (const format of ['csv', 'xlsx']) {
        const writer = await createWriter(format, columns, locale, {})
        for (const row of rows) writer.add(columns.map((column) => exportCell(column, row)))
        const { rows: read, problems } = await readRows(writer.finish(), {
          fields,
          locale,
          timeZone,
          messages,
        })
        expect({ format, read, problems }).toEqual({ format, read: rows, problems: [] })
      }
      const copied = rows.map((row) => columns.map((column) => clipboardText(column, row, locale)))
      const cells = parseClipboard(writeClipboard(copied))
      expect(cells).toEqual(copied)
      const paste = {
        rows,
        columns,
        cellAt: (line, place) => ({ text: cells[line][place] }),
        shown: () => ({}),
        isWritable: () => true,
      }
      for (const { row, column, value } of await readPasted(paste, { locale, timeZone, messages }))
        expect(value).toEqual(column.read(row) ?? null)
    }
    await fc.assert(fc.asyncProperty(fc.array(record, { minLength: 1, maxLength: 4 }), check), {
      seed: 22 + locale.charCodeAt(1),
      numRuns: 25,
    })
  },
)

test.each([
  [
    '\ta\r\nb\t\r\n',
    [
      ['', 'a'],
      ['b', ''],
    ],
  ],
  ['"a\tb"\t"c\r\n""d"""\n', [['a\tb', 'c\n"d"']]],
  [
    '5" pipe\t"Big" box\t"x"\n"open\tend',
    [
      ['5" pipe', '"Big" box', '"x"'],
      ['"open', 'end'],
    ],
  ],
  ['a\n\n', [['a'], ['']]],
  ['\r\n', [['']]],
])('a spreadsheet’s clipboard is cut into its cells: %j', (given, cells) => {
  expect(parseClipboard(given)).toEqual(cells)
})
