/** One column of a FieldArray that is laid out as a table. */
export interface ArrayColumn {
  /** Heading. */
  label: string
  /** Its share of the width, against the others'. By default 1. */
  width?: number
  /** Gives the heading the required mark. */
  required?: boolean
}

export const toColumn = (column: string | ArrayColumn): ArrayColumn =>
  typeof column === 'string' ? { label: column } : column

export const gridTracks = (columns: readonly ArrayColumn[]): string =>
  columns.map(({ width = 1 }) => `minmax(0, ${Number(width)}fr)`).join(' ')
