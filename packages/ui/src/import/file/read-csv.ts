import { groupBy } from '@strapvue/data/values/group-by.ts'
import { createCsvScanner } from './csv-scanner.ts'
import { countHeadings } from './heading-key.ts'
import { checkSize, HEAD_ROWS, type Pause, type Sheet, type SheetRequest } from './sheet.ts'

const SEPARATORS = ['\t', ';', ',', '|']
/** Stands for the separator of a file with one column. */
const NONE = '\x1f'
const SLICE = 131_072
const END_OF_FILE = '\x1a'

function firstRows(text: string, separator: string) {
  const scanner = createCsvScanner(text, separator)
  try {
    while (scanner.rows.length < HEAD_ROWS * 2 && scanner.share() < 1) scanner.advance(1)
  } catch {
    // With the wrong separator, quotes seem to be out of place. With the right one, the reading says so.
  }
  return scanner.rows
}

/** The one that brings out the most headings or, among equals, the most rows of one width. */
function findSeparator(text: string, wanted: string[]): string {
  const trials = SEPARATORS.map((separator) => {
    const rows = firstRows(text, separator)
    const widths = groupBy(rows, ({ length }) => length)
    const even = Math.max(0, ...[...widths].map(([width, { length }]) => (width > 1 ? length : 0)))
    const headings = countHeadings(rows, wanted)
    const isSplit = rows.some((row) => row.length > 1 && countHeadings([row], wanted) === headings)
    return { separator, headings, even, isSplit: Number(isSplit) }
  })
  const [best] = trials.sort((a, b) => b.headings - a.headings || b.isSplit - a.isSplit || b.even - a.even)
  return best!.isSplit ? best!.separator : NONE
}

export async function readCsv(
  given: string,
  { wanted, limits }: SheetRequest,
  pause: Pause,
): Promise<Omit<Sheet, 'text'> & { separator: string }> {
  const [opening, declared] = /^\uFEFF*(?:"?sep=([^"\r\n])"?[,;\t]*(?:\r\n?|\n))?/i.exec(given)!
  const text = given.slice(opening.length, given.endsWith(END_OF_FILE) ? -1 : undefined)
  const separator = declared ?? findSeparator(text, wanted)
  const { rows, damaged, share, advance } = createCsvScanner(text, separator)
  for (let cells = 0; share() < 1; await pause(share())) {
    cells += advance(SLICE)
    checkSize(rows.length, cells, limits)
  }
  // The empty row after a last line end shows that the file was not cut off.
  if (/[\r\n]/.test(text.slice(-1))) rows.push([])
  return { rows, merges: [], doubts: new Map([...damaged].map((row) => [row, 'strayQuote'])), separator }
}
