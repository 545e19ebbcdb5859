import type { AnySource, Row } from '@strapvue/data/source.ts'
import { type Awaitable, isPromise } from '@strapvue/data/values/kinds.ts'
import { assertFieldTypes } from '@strapvue/query/assert-field-types.ts'
import { expectTimeZone } from '@strapvue/query/zone-offset.ts'
import type { LookupService } from '../forms/editor/lookup.ts'
import { pacer } from '../foundation/pacer.ts'
import { withGiven } from '../foundation/vue/with-given.ts'
import { cellText } from './cells/cell-text.ts'
import type { ImportField } from './cells/reading.ts'
import { type ImportInput, readSheet } from './file/read-sheet.ts'
import { DEFAULT_LIMITS, type ImportLimits } from './file/sheet.ts'
import { type ImportHeading, type ImportMapping, wantedHeadings } from './headings.ts'
import { ImportError } from './import-error.ts'
import { type ImportMessages, sheetMessages } from './messages.ts'
import { createSheetReader, type RowReading } from './sheet-reader.ts'

const ROWS_PER_PAUSE = 500

/** The options of `readRows`. */
export interface ReadRowsOptions {
  /** The fields to look for: a form's items, or a table's columns. */
  fields: readonly ImportField[]
  /** Settles what the file leaves open: its code page, its decimal sign, and the order of day and month. */
  locale?: string
  /** IANA zone of the file's times, where a field keeps instants. The default is the machine's. */
  timeZone?: string
  /** A sheet's name, or its number from 1. By default the visible one with the most headings that match. */
  sheet?: string | number
  /** Fields for columns whose headings do not match by themselves. */
  mapping?: ImportMapping
  /** The source for each name that a field's `reference` uses. */
  sources?: Readonly<Record<string, AnySource>>
  /** Answers the fields' `lookupKey`. */
  lookupService?: LookupService
  /** The decimal sign, whatever the file suggests. */
  decimal?: '.' | ','
  /** What comes first in dates such as `01/02/2025`, whatever the file suggests. */
  dateOrder?: 'day' | 'month'
  /** The encoding of text that has no byte-order mark, such as `windows-1250`. */
  encoding?: string
  /** A language from `strapvue/locale/*`, for the messages. The default is English. */
  messages?: ImportMessages
  /** Other limits than the default ones. */
  limits?: Partial<ImportLimits>
  /** Cancels the reading. */
  signal?: AbortSignal
  /** Called now and then with how much is done, of 100. */
  onProgress?: (done: number, total: number) => void
}

/** What is wrong with a row. One at the row of the headings is about the whole file. */
export interface ImportProblem {
  /** The number that a spreadsheet shows. */
  row: number
  /** The field, unless it is about the whole row. */
  field?: string
  /** For the user. */
  message: string
  /** The row's cells, as text. */
  cells: string[]
}

/** What `readRows` gives. */
export interface ReadRowsResult<TRow = Row> {
  /** The rows that have no problem. A field without a column is absent, and an empty cell is `null`. */
  rows: TRow[]
  /** The number that a spreadsheet shows for each of `rows`. */
  rowNumbers: number[]
  /** Every problem, in the order of the rows. */
  problems: ImportProblem[]
  /** The file's columns. */
  headings: ImportHeading[]
  /** Numbers of the rows that were left out as totals or repeated headings. */
  skipped: number[]
  /** Of a workbook: the sheet that was read. */
  sheet?: string
  /** Of a workbook: all its sheets. */
  sheets?: string[]
}

function sourceFinder(sources: ReadRowsOptions['sources'] = {}) {
  return (given: string | AnySource) => {
    if (typeof given !== 'string') return given
    if (Object.hasOwn(sources, given)) return sources[given]!
    throw new TypeError(`Strapvue: a field refers to "${given}". Give that source in \`sources\`.`)
  }
}

/** Reads a CSV, TSV or xlsx file into rows as a form would store them. It throws an `ImportError` if it cannot be read at all. */
export async function readRows<TRow = Row>(
  file: ImportInput,
  options: ReadRowsOptions,
): Promise<ReadRowsResult<TRow>> {
  if (file == null || !Array.isArray(options?.fields))
    throw new TypeError('Strapvue: readRows takes a file, its bytes or its text, and options with `fields`.')
  const { fields, mapping, locale, onProgress, signal = new AbortController().signal } = options
  assertFieldTypes(fields)
  if (options.timeZone != null) expectTimeZone(options.timeZone)
  signal.throwIfAborted()
  const pace = pacer(signal)
  let reported = -1
  function pause(percent: number) {
    if (Math.floor(percent) > reported) onProgress?.((reported = Math.floor(percent)), 100)
    signal.throwIfAborted()
    return pace()
  }

  const request = {
    wanted: wantedHeadings(fields, mapping),
    locale: locale ?? 'en-US',
    limits: withGiven(DEFAULT_LIMITS, options.limits),
    sheet: options.sheet,
    encoding: options.encoding,
  }
  const sheet = await readSheet(file, request, (share) => pause(share * 50)).catch((error) => {
    if (!(error instanceof ImportError)) throw error
    throw new ImportError(error.reason, error.params, sheetMessages(locale, options.messages))
  })
  const sourceOf = sourceFinder(options.sources)
  const reader = await createSheetReader(sheet, {
    ...options,
    signal,
    sourceOf,
    runsRules: true,
    pause: pace,
  })
  const placeOf = (row: number) => ({ row: row + 1, cells: Array.from(sheet.rows[row]!, cellText) })
  const problems: ImportProblem[] = reader.notes.map((message) => ({
    ...placeOf(reader.headingRow),
    message,
  }))
  const [rows, rowNumbers]: [TRow[], number[]] = [[], []]
  const { data } = reader

  function take(row: number, { values, faults }: RowReading) {
    if (faults) return void problems.push(...faults.map((fault) => ({ ...placeOf(row), ...fault })))
    rows.push(values as TRow)
    return void rowNumbers.push(row + 1)
  }

  /** A plain loop, as engines optimise one that awaits far less. It ends early at a row that has to wait. */
  function readSome(start: number): Awaitable<number> {
    const end = Math.min(start + ROWS_PER_PAUSE, data.length)
    for (let position = start; position < end; position++) {
      const reading = reader.read(data[position]!)
      if (isPromise(reading))
        return Promise.resolve(reading).then((late) => (take(data[position]!, late), position + 1))
      take(data[position]!, reading)
    }
    return end
  }

  for (let done = 0; done < data.length; done = await readSome(done))
    await pause(50 + (done / data.length) * 50)
  await pause(100)
  const book = sheet.book && { sheet: sheet.book.name, sheets: sheet.book.names }
  const skipped = reader.skipped.map((row) => row + 1)
  return { rows, rowNumbers, problems, headings: reader.headings, skipped, ...book }
}
