import type { Row } from '@strapvue/data/source.ts'
import { type Awaitable, isPromise } from '@strapvue/data/values/kinds.ts'
import { parsePath } from '@strapvue/data/values/path.ts'
import { sameValue } from '@strapvue/data/values/same-value.ts'
import { isNumeric, typeOf } from '@strapvue/query/fields.ts'
import { createColumnReaders } from './cells/column-readers.ts'
import { type ImportField, type ReadSettings, Unreadable } from './cells/reading.ts'
import { doubtNotes, doubtSections, doubtUnevenRows, findDataRows, findTotals } from './data-rows.ts'
import { fieldCheck } from './field-rules.ts'
import { type Cell, isBlankCell, type Sheet } from './file/sheet.ts'
import { fillMerges, findHeadings, type ImportMapping, labelOf } from './headings.ts'
import { type SheetMessage, sheetMessages } from './messages.ts'

export interface Fault {
  field?: string
  message: string
}

export interface RowReading {
  values: Row
  faults?: Fault[]
}

interface ReaderOptions extends ReadSettings {
  fields: readonly ImportField[]
  mapping?: ImportMapping
  /** Whether the fields' rules run. They are left to whoever checks whole records. */
  runsRules: boolean
  pause: () => unknown
}

function setterOf(field: string): (row: Row, value: unknown) => unknown {
  const keys = parsePath(field)
  const last = keys.pop()!
  if (!keys.length) return (row, value) => (row[last] = value)
  return (row, value) => (keys.reduce((holder, key) => (holder[key] ??= {}) as Row, row)[last] = value)
}

const refuse = (reading: RowReading, { field }: ImportField, message: string) =>
  void (reading.faults ??= []).push({ field, message })

/** Lays fields over a sheet: finds its headings and its rows of data, and gives a function that reads one. */
export async function createSheetReader(
  sheet: Sheet,
  { fields, mapping, runsRules, pause, ...given }: ReaderOptions,
) {
  const settings = { ...given, origin: sheet }
  const t = sheetMessages(settings.locale, settings.messages)
  fillMerges(sheet)
  const { row: headingRow, headings, unclear } = findHeadings(sheet, fields, mapping)
  const doubts = new Map<number, SheetMessage>(sheet.doubts)
  const found = findDataRows(sheet, headingRow, doubts)
  await pause()
  const used = headings.flatMap(({ index, field: name }) => {
    const field = fields.find((other) => other.field === name)
    return field ? [{ index, field }] : []
  })
  const readers = await createColumnReaders(
    used.map(({ index, field }) => ({
      field,
      cells: () => found.data.map((row) => sheet.rows[row]![index]),
    })),
    settings,
    pause,
  )
  const columns = used
    .map(({ index, field }, at) => ({
      ...readers[at]!,
      index,
      field,
      set: setterOf(field.field),
      check: runsRules ? fieldCheck(field, fields, settings) : undefined,
      /** The earlier column of the same field. */
      twin: used.slice(0, at).findLast((other) => other.field === field)?.index,
    }))
    .sort((a, b) => Number(a.isChoice) - Number(b.isChoice))
  const checked = columns.filter(
    (column) => column.check && column === columns.findLast((other) => other.field === column.field),
  )

  // Rows that are copies of one have one shape, which makes filling them quick.
  const blankRow = Object.fromEntries(
    fields
      .filter((field) => used.some((other) => other.field === field))
      .map(({ field }) => [field.split('.')[0]!, null]),
  )

  doubtSections(
    sheet,
    used.map(({ index }) => index),
    doubts,
  )
  doubtNotes(sheet, found.data, doubts)
  doubtUnevenRows(sheet, headingRow, found.data, doubts)
  const numeric = columns
    .filter(({ field, isChoice }) => !isChoice && (isNumeric(typeOf(field)) || field.exact))
    .map(({ index, read }) => ({ index, read: (cell: Cell) => read(cell, {}) }))
  const totals = findTotals(sheet, found.data, numeric, doubts)
  await pause()

  /** It goes on at once unless a lookup or a rule answers later, which a million rows could not wait for. */
  function readFrom(
    start: number,
    cells: Cell[],
    reading: RowReading,
    read: unknown[],
    mended?: Set<number>,
  ): Awaitable<RowReading> {
    const { values } = reading
    for (let step = start; step < columns.length + checked.length; step++) {
      const column = columns[step] ?? checked[step - columns.length]!
      const { index, field } = column
      const isCheck = step >= columns.length
      if (isCheck && reading.faults?.some((fault) => fault.field === field.field)) continue
      const outcome = isCheck
        ? column.check!(read[index], values)
        : mended?.has(index)
          ? column.readOther(cells[index] as string, values)
          : column.read(cells[index], values)
      if (typeof outcome === 'object' && isPromise(outcome))
        return Promise.resolve(outcome).then((late) => {
          take(step, late, cells, reading, read)
          return readFrom(step + 1, cells, reading, read, mended)
        })
      take(step, outcome, cells, reading, read)
    }
    return reading
  }

  function take(step: number, outcome: unknown, cells: Cell[], reading: RowReading, read: unknown[]) {
    const column = columns[step]
    if (!column) return outcome && refuse(reading, checked[step - columns.length]!.field, outcome as string)
    if (outcome instanceof Unreadable) return refuse(reading, column.field, t(outcome.reason, outcome.params))
    const earlier = column.twin === undefined ? undefined : read[column.twin]
    const isFilled = earlier != null && !sameValue(earlier, [])
    if (isFilled && !isBlankCell(cells[column.index]) && !sameValue(earlier, outcome))
      return refuse(reading, column.field, t('columnsDiffer'))
    return column.set(reading.values, (read[column.index] = isFilled ? earlier : outcome))
  }

  const { rivals = [], name = '' } = sheet.book ?? {}
  const notes = [
    ...(used.length ? [] : [t('noHeadings', { fields: fields.map(labelOf).join(', ') })]),
    ...(rivals.length ? [t('otherSheets', { sheet: name, sheets: rivals.join(', ') })] : []),
    ...[...new Set(unclear)].map((heading) => t('unclearHeading', { heading })),
  ]
  return {
    headingRow,
    headings,
    /** What is wrong with the file as a whole. */
    notes,
    data: !used.length ? [] : totals.size ? found.data.filter((row) => !totals.has(row)) : found.data,
    skipped: [...found.skipped, ...totals].sort((a, b) => a - b),
    /** Rows that are suspect as a whole. Deleting one here lets it be read. */
    doubts,
    /** `mended` are the places of the cells that the user has written anew. */
    read(row: number, mended?: Set<number>): Awaitable<RowReading> {
      const doubt = doubts.size ? doubts.get(row) : undefined
      if (doubt) return { values: {}, faults: [{ message: t(doubt) }] }
      return readFrom(0, sheet.rows[row]!, { values: { ...blankRow } }, new Array(headings.length), mended)
    },
  }
}

export type SheetReader = Awaited<ReturnType<typeof createSheetReader>>
