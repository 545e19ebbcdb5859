import { foldText } from '@strapvue/query/fold-text.ts'
import { cellText } from './cells/cell-text.ts'
import { headingKey } from './file/heading-key.ts'
import { type Cell, isBlankCell, type Sheet } from './file/sheet.ts'
import type { ImportHeading } from './headings.ts'
import type { SheetMessage } from './messages.ts'

const TOTAL =
  /^(grand |sub-? ?|sous-|zwischen|gesamt)?(totals?|totale|totaal|totaux|sum|summe|somme|suma|soma|som|gesamt|ergebnis|insgesamt|razem|ogolem|celkem|toplam|итого|всего|المجموع|الإجمالي|合計|合计|総計|总计|總計|小計|小计|합계|총계)( (general|geral|generale|complessivo))?\s*[:：]?$/
const LONGEST_TOTAL = 24

export interface NumericColumn {
  index: number
  read: (cell: Cell) => unknown
}

/** The rows under the headings that hold something. Repeated headings, as on each printed page, are `skipped`. */
export function findDataRows({ rows }: Sheet, headingRow: number, headings: ImportHeading[]) {
  const own = rows[headingRow]!
  const places = headings.flatMap(({ index }) => (isBlankCell(own[index]) ? [] : index))
  const keys = places.map((index) => headingKey(cellText(own[index])))
  const first = cellText(own[places[0]!])
  const repeatsHeadings = (cells: Cell[]) => {
    const cell = cells[places[0]!]
    // In a single column, a value may well be the heading's own word.
    if (places.length < 2 || typeof cell !== 'string' || (cell !== first && cell.length !== first.length))
      return false
    if (cell[0]!.toLowerCase() !== first[0]!.toLowerCase()) return false
    return places.every((index, at) => headingKey(cellText(cells[index])) === keys[at])
  }
  const [data, skipped]: [number[], number[]] = [[], []]
  for (let row = headingRow + 1; row < rows.length; row++)
    if (!rows[row]!.every(isBlankCell)) (repeatsHeadings(rows[row]!) ? skipped : data).push(row)
  return { data, skipped }
}

/** A last line with one cell, under rows of several and apart from them or shorter, is more likely a note than a record. */
export function doubtNotes({ rows, text }: Sheet, data: number[], doubts: Map<number, SheetMessage>) {
  const filled = (row: number) => rows[row]!.filter((cell) => !isBlankCell(cell)).length
  const last = data.findLastIndex((row) => filled(row) > 1)
  if (last < 0 || filled(data[last]!) < 3) return
  for (const [step, row] of data.slice(last + 1).entries())
    if (row > data[last]! + step + 1 || (text && rows[row]!.length === 1)) doubts.set(row, 'totalRow')
}

/** Rows of text whose number of cells shows that a separator is missing, or is one too many. */
export function doubtUnevenRows(
  { rows, text }: Sheet,
  headingRow: number,
  data: number[],
  doubts: Map<number, SheetMessage>,
) {
  if (!text) return
  const width = rows[headingRow]!.length
  const named = rows[headingRow]!.findLastIndex((cell) => !isBlankCell(cell)) + 1
  const short = data.filter((row) => rows[row]!.length < named)
  // Some writers leave out empty cells at the end. Then no row ends with one.
  const endsEmpty =
    short.length > 0 && data.some((row) => rows[row]!.length >= named && isBlankCell(rows[row]![named - 1]))
  // A file that was cut off has one short row, and no line end after it.
  const isCutOff = short.length === 1 && short[0] === rows.length - 1
  if (endsEmpty || isCutOff) for (const row of short) doubts.set(row, 'fewerCells')
  for (const row of data)
    if (rows[row]!.length > width && !rows[row]!.slice(width).every(isBlankCell))
      doubts.set(row, 'extraCells')
}

/**
 * A row is a total if it holds only numbers beside a word for that, or is the last and holds only numbers.
 * It is left out only when one of them is the sum of the rows above. With the word alone, the user is asked.
 */
export function findTotals(
  { rows }: Sheet,
  data: number[],
  numeric: NumericColumn[],
  doubts: Map<number, SheetMessage>,
) {
  const places = new Set(numeric.map(({ index }) => index))
  const isWord = (cell: Cell, index: number) =>
    !isBlankCell(cell) &&
    (typeof cell === 'string'
      ? !places.has(index) || (/\p{L}{3}/u.test(cell) && !/\d/.test(cell))
      : !places.has(index))
  const totals = new Set<number>()
  const sums = numeric.map(() => ({ all: 0, part: 0 }))
  let summed = 0

  function addsUp(position: number) {
    for (; summed < position; summed++) {
      const isTotal = totals.has(data[summed]!)
      numeric.forEach(({ index, read }, at) => {
        const amount = isTotal ? 0 : Number(read(rows[data[summed]!]![index])) || 0
        sums[at] = { all: sums[at]!.all + amount, part: isTotal ? 0 : sums[at]!.part + amount }
      })
    }
    return numeric.some(({ index, read }, at) => {
      const amount = Number(read(rows[data[position]!]![index]))
      return (
        amount &&
        Object.values(sums[at]!).some((sum) => Math.abs(sum - amount) <= 0.0051 + Math.abs(sum) * 1e-12)
      )
    })
  }

  data.forEach((row, position) => {
    const cells = rows[row]!
    const at = cells.findIndex(isWord)
    if (!position || (at >= 0 && cells.findLastIndex(isWord) !== at)) return
    const word = cells[at]
    if (at < 0) {
      const isLast = position === data.length - 1 && position > 1
      if (isLast && rows[data[position - 1]!]!.some(isWord) && addsUp(position)) totals.add(row)
    } else if (
      typeof word === 'string' &&
      word.length <= LONGEST_TOTAL &&
      TOTAL.test(foldText(word.trim()).normalize('NFC'))
    ) {
      if (addsUp(position)) totals.add(row)
      else doubts.set(row, 'totalRow')
    }
  })
  return totals
}
