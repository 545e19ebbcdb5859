import { cellText, unguarded } from '../../import/cells/cell-text.ts'
import type { ImportField } from '../../import/cells/reading.ts'
import { fullLabelOf } from '../../import/headings.ts'
import type { Cell } from '../../import/file/sheet.ts'
import type { Column } from '../columns/resolve-column.ts'
import { createWriter, saveFile } from '../export/file-writer.ts'

/** A workbook of text cells, in which a spreadsheet changes nothing when it opens it. */
async function download(name: string, headings: string[], rows: Iterable<string[]>, locale: string) {
  const columns = headings.map((label) => ({ label, type: 'text', definition: {} }) as Column)
  const writer = await createWriter('xlsx', columns, locale, {})
  for (const cells of rows) writer.add(cells.map((text) => text || null))
  saveFile(writer.finish(), `${name}.xlsx`)
}

export const downloadTemplate = (name: string, fields: readonly ImportField[], locale: string) =>
  download(name, fields.map(fullLabelOf), [], locale)

/** The rows as the file had them, each followed by what is wrong with it. */
export function downloadRefused(
  name: string,
  headings: string[],
  rows: { cells: Cell[]; messages: string }[],
  locale: string,
) {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length - 1)
  const padded = (cells: Cell[]) =>
    Array.from({ length: width }, (_, index) => unguarded(cellText(cells[index])))
  const lines = rows.map(({ cells, messages }) => [...padded(cells), messages])
  return download(name, [...padded(headings.slice(0, -1)), headings.at(-1)!], lines, locale)
}

/** "2–5, 9" for the rows at the indexes 1 to 4 and 8. */
export function rowRanges(indexes: number[]): string {
  const ranges: number[][] = []
  for (const index of indexes.toSorted((a, b) => a - b)) {
    const last = ranges.at(-1)
    if (last?.at(-1) === index) last[1] = index + 1
    else ranges.push([index + 1])
  }
  return ranges.map((range) => range.join('–')).join(', ')
}
