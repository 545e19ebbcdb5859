import { foldText } from '@strapvue/query/fold-text.ts'
import { type Cell, isBlankCell, type Sheet } from './file/sheet.ts'
import type { SheetMessage } from './messages.ts'
import { moveCells, type Repeat, repeatFinder } from './repeated-headings.ts'

const TOTAL_WORDS =
  '(grand |sub-? ?|sous-|zwischen|gesamt|teil)?(totals?|totale|totaal|totaux|sum|summe|somme|suma|soma|som|gesamt|ergebnis|insgesamt|razem|og[oó][lł]em|celkem|toplam|итого|всего|المجموع|الإجمالي|合計|合计|総計|总计|總計|小計|小计|합계|총계)'
const TOTAL = new RegExp(`^${TOTAL_WORDS}( (general|geral|generale|complessivo))?\\s*[:：]?$`)
const MENTIONS_TOTAL = new RegExp(`(^|[^a-zà-ÿа-я])${TOTAL_WORDS}($|[^a-zà-ÿа-я])`, 'i')
const OTHER_FIGURE =
  /^(average|avg|mean|median|min(imum)?|max(imum)?|count|vat|tax|mittelwert|durchschnitt|anzahl|mwst|moyenne|tva|promedio|m[eé]dia|iva|btw|среднее|ндс|平均|평균)($|[^a-zà-ÿа-я])/i
const LONGEST_TOTAL = 24

export interface NumericColumn {
  index: number
  read: (cell: Cell) => unknown
}

/**
 * The rows under the headings that hold something. Repeated headings, as on each printed page, are `skipped`.
 * Rows under the same headings in another order are rearranged, and those under other headings are doubted.
 */
export function findDataRows(sheet: Sheet, headingRow: number, doubts: Map<number, SheetMessage>) {
  const { rows } = sheet
  const repeatOf = repeatFinder(rows[headingRow]!)
  const [data, skipped]: [number[], number[]] = [[], []]
  const moved = new Set<number>()
  let part: Repeat | undefined
  for (let row = headingRow + 1; row < rows.length; row++) {
    if (rows[row]!.every(isBlankCell)) continue
    const repeat = repeatOf(rows[row]!)
    // Right under the headings, others are a second line of them and start no new part.
    if (repeat && 'doubt' in repeat && !data.length) {
      doubts.set(row, 'totalRow')
      data.push(row)
      continue
    }
    ;(repeat ? skipped : data).push(row)
    part = repeat ?? part
    if (!part) continue
    if ('doubt' in part) doubts.set(row, part.doubt)
    else if (part.moves.length) {
      moveCells(sheet, row, part.moves)
      moved.add(row)
    }
  }
  // These are filled in already, and would now fill another column when the sheet is read again.
  if (moved.size) sheet.merges = sheet.merges.filter(({ top, bottom }) => top === bottom || !moved.has(top))
  return { data, skipped }
}

/** A row's only cell, merged across several fields, is the heading of a section. */
export function doubtSections({ rows, merges }: Sheet, places: number[], doubts: Map<number, SheetMessage>) {
  for (const { top, left, right } of merges) {
    if (places.filter((index) => index >= left && index <= right).length < 2) continue
    if (rows[top]?.filter((cell) => !isBlankCell(cell)).length === 1) doubts.set(top, 'totalRow')
  }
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
 * So they are for a sum whose label says more, and for the figures that follow a total.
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
  const labelledSums = new Set<number>()
  const sums = numeric.map(() => ({ all: 0, part: 0 }))
  let summed = 0

  function addsUp(position: number) {
    for (; summed < position; summed++) {
      const isTotal = totals.has(data[summed]!) || labelledSums.has(data[summed]!)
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

  const hasOneWord = (cells: Cell[]) => cells.findIndex(isWord) === cells.findLastIndex(isWord)
  /** The last row that was taken for a record. */
  let record = 0

  data.forEach((row, position) => {
    if (!position) return
    const cells = rows[row]!
    const at = cells.findIndex(isWord)
    const word = cells[at]
    if (at < 0) {
      const isLast = position === data.length - 1 && position > 1
      if (isLast && rows[data[position - 1]!]!.some(isWord) && addsUp(position)) totals.add(row)
    } else if (typeof word === 'string') {
      const isAlone = cells.findLastIndex(isWord) === at
      if (isAlone && word.length <= LONGEST_TOTAL && TOTAL.test(foldText(word.trim()).normalize('NFC'))) {
        if (addsUp(position)) return totals.add(row)
        return doubts.set(row, 'totalRow')
      }
      if (MENTIONS_TOTAL.test(word) && addsUp(position)) {
        labelledSums.add(row)
        return doubts.set(row, 'totalRow')
      }
      const followsTotal = isAlone && record < position - 1
      if (followsTotal && (OTHER_FIGURE.test(word) || !hasOneWord(rows[data[record]!]!)))
        return doubts.set(row, 'totalRow')
    }
    record = position
  })
  return totals
}
