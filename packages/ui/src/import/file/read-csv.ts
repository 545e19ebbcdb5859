import { groupBy } from '@strapvue/data/values/group-by.ts'
import Papa from 'papaparse'
import { ImportError } from '../import-error.ts'
import { countHeadings } from './heading-key.ts'
import { checkSize, HEAD_ROWS, type Pause, type Sheet, type SheetRequest } from './sheet.ts'

const SEPARATORS = ['\t', ';', ',', '|']
/** Stands for the separator of a file with one column. */
const NONE = '\x1f'
const SLICE = 262_144
const LONGEST_ROW = 4_000_000
const END_OF_FILE = '\x1a'

/** Spaces round a cell are padding. Inside its quotes they are its text. */
function withoutPadding(text: string, separator: string) {
  const edge = `[${separator.replace(/[\\\]^-]/, '\\$&')}\\n]`
  if (!new RegExp(` (${edge}|$)|(^|${edge}) `).test(text)) return text
  const [start, end] = [`(?<=^|${edge})`, `(?=${edge}|$)`]
  const padded = `${start}(?: *("[^"]*(?:""[^"]*)*") *${end}| +)|(?<! ) +${end}`
  return text.replace(new RegExp(padded, 'g'), '$1')
}

const parse = (text: string, delimiter: string, isPartial: boolean): Papa.ParseResult<string[]> =>
  new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, isPartial)

/** The one that brings out the most headings or, among equals, the most rows of one width. */
function findSeparator(text: string, wanted: string[]): string {
  const start = text.slice(0, SLICE)
  const trials = SEPARATORS.map((separator) => {
    const rows = parse(withoutPadding(start, separator), separator, false).data.slice(0, HEAD_ROWS * 2)
    const widths = groupBy(rows, ({ length }) => length)
    const even = Math.max(0, ...[...widths].map(([width, { length }]) => (width > 1 ? length : 0)))
    const headings = countHeadings(rows, wanted)
    const isSplit = headings ? rows.some((row) => row[1] && countHeadings([row], wanted) === headings) : even
    return { separator, headings, even, isSplit: Number(!!isSplit) }
  })
  const [best] = trials.sort((a, b) => b.headings - a.headings || b.isSplit - a.isSplit || b.even - a.even)
  const isOneColumn = !best!.isSplit && !start.includes(`${best!.separator}\n`)
  return isOneColumn ? NONE : best!.separator
}

export async function readCsv(
  given: string,
  { wanted, limits }: SheetRequest,
  pause: Pause,
): Promise<Omit<Sheet, 'text'> & { separator: string }> {
  const lines = given.replace(/^\uFEFF+/, '').replace(/\r(?:\r?\n)?/g, '\n')
  const [declaration = '', declared] = /^"?sep=([^"\n])"?[,;\t]*\n/i.exec(lines) ?? []
  const body = lines.slice(declaration.length, lines.endsWith(END_OF_FILE) ? -1 : undefined)
  const separator = declared ?? findSeparator(body, wanted)
  const text = withoutPadding(body, separator)
  const rows: string[][] = []
  const doubts: Sheet['doubts'] = new Map()
  let cells = 0
  for (let start = 0, length = SLICE; start < text.length;) {
    const isLast = start + length >= text.length
    const { data, errors, meta } = parse(text.slice(start, start + length), separator, !isLast)
    for (const { row = 0, code } of errors) {
      // The slice's unfinished row is read again with the next.
      if (!data[row]) continue
      if (code === 'MissingQuotes' || data[row].some((cell) => cell.includes('\n')))
        throw new ImportError('openQuote', { row: rows.length + row + 1 })
      doubts.set(rows.length + row, 'strayQuote')
    }
    for (const row of data) {
      rows.push(row)
      cells += row.length
    }
    checkSize(rows.length - Number(isLast && text.endsWith('\n')), cells, limits)
    if (isLast) break
    if (!meta.cursor && length > LONGEST_ROW)
      throw new ImportError(text.slice(start, start + length).includes('\n') ? 'openQuote' : 'rowTooLong', {
        row: rows.length + 1,
        limit: LONGEST_ROW,
      })
    start += meta.cursor
    length = meta.cursor ? SLICE : length * 2
    await pause(start / text.length)
  }
  return { rows, merges: [], doubts, separator }
}
