// In characters: the width of an upright sheet, and the length beyond which a cell's text wraps.
const SHEET_WIDTH = 110
const WRAP_AT = 24

/** The room that a printed column needs for these texts. */
export const printedWidth = (texts: readonly string[]): number =>
  Math.min(
    WRAP_AT,
    texts.reduce((most, { length }) => Math.max(most, length), 0),
  ) + 3

/** Splits columns into runs that fit on paper beside the one that names the rows. */
export function splitIntoBands<T>(
  columns: readonly T[],
  widthOf: (column: T) => number,
  nameWidth: number,
): T[][] {
  const bands: T[][] = [[]]
  let used = nameWidth
  for (const column of columns) {
    const width = widthOf(column)
    if ((used += width) > SHEET_WIDTH) {
      bands.push([])
      used = nameWidth + width
    }
    bands.at(-1)!.push(column)
  }
  return bands
}
