import { foldText } from '@strapvue/query/fold-text.ts'
import type { Cell } from './sheet.ts'

const LONGEST_HEADING = 500

/** Equal for headings that differ only in case, accents, spacing, or marks such as a form's asterisk. */
export const headingKey = (text: string) =>
  foldText(text.slice(0, LONGEST_HEADING).normalize('NFKC')).replace(/[\s\p{Cf}_.:*/'-]/gu, '')

/** The most headings that any one of these rows has. */
export function countHeadings(rows: readonly Cell[][], wanted: readonly string[]): number {
  const keys = new Set(wanted)
  const countIn = (cells: Cell[]) =>
    new Set(
      cells.map((cell) => typeof cell === 'string' && headingKey(cell)).filter((key) => key && keys.has(key)),
    ).size
  return Math.max(0, ...rows.map(countIn))
}
