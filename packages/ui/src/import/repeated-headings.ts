import { cellText } from './cells/cell-text.ts'
import { headingKey } from './file/heading-key.ts'
import { type Cell, isBlankCell, type Sheet } from './file/sheet.ts'

const filledPlaces = (cells: Cell[]) => [...cells.keys()].filter((index) => !isBlankCell(cells[index]))

/** Where files were joined, a byte-order mark hides the first heading's quotes from the scanner. */
const keyOf = (cell: Cell) => headingKey(cellText(cell).replace(/^\uFEFF"(.*)"$/, '$1'))

/** Headings that come again: the same ones, with the place that each column had at first, or others. */
export type Repeat = { moves: [from: number, to: number][] } | { doubt: 'extraCells' | 'fewerCells' }

/** Gives a function that tells whether a row is another row of headings, and how it relates to `own`. */
export function repeatFinder(own: Cell[]): (cells: Cell[]) => Repeat | undefined {
  const places = filledPlaces(own)
  // In a single column, a value may well be the heading's own word.
  if (places.length < 2) return () => undefined
  const keys = places.map((index) => keyOf(own[index]))
  const texts = new Set(places.map((index) => cellText(own[index]).toLowerCase()))
  const lengths = new Set([...texts].map(({ length }) => length))
  // Asked of every row, so it has to be quick.
  const isHeading = (cell: Cell) =>
    typeof cell === 'string' && lengths.has(cell.length) && texts.has(cell.toLowerCase())

  return (cells) => {
    if (!isHeading(cells[places[0]!]) && !isHeading(cells[places[1]!])) return undefined
    const filled = filledPlaces(cells)
    const left: (string | undefined)[] = [...keys]
    const moves = filled.flatMap((from): [number, number][] => {
      const at = left.indexOf(keyOf(cells[from]))
      if (at < 0) return []
      left[at] = undefined
      return [[from, places[at]!]]
    })
    if (moves.length < 2 || moves.length <= filled.length / 2) return undefined
    if (moves.length < filled.length) return { doubt: 'extraCells' }
    if (moves.length < places.length) return { doubt: 'fewerCells' }
    return { moves: moves.filter(([from, to]) => from !== to) }
  }
}

/** Puts a row's cells under the first headings. What stood in their way takes the places that they leave. */
export function moveCells({ rows }: Sheet, row: number, moves: [number, number][]) {
  const cells = rows[row]!
  const moved = [...cells]
  const freed = moves.map(([from]) => from).filter((from) => !moves.some(([, to]) => to === from))
  for (const [from, to] of moves) {
    if (!moves.some(([other]) => other === to)) moved[freed.pop()!] = cells[to]
    moved[to] = cells[from]
  }
  rows[row] = Array.from(moved)
}
