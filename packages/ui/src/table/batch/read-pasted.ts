import { assignFlat } from '@strapvue/data/engine/shape.ts'
import type { Row } from '@strapvue/data/source.ts'
import { createColumnReaders } from '../../import/cells/column-readers.ts'
import { isSameDay } from '../../import/cells/dates.ts'
import { type ImportField, type ReadSettings, Unreadable } from '../../import/cells/reading.ts'
import { sheetMessages } from '../../import/messages.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { CellWrite } from './useChanges.ts'

export interface PastedCell {
  text: string
  /** If it was copied from such a table: the field that it came from, and its value. */
  origin?: { column: Column; value: unknown }
}

/** A column as an import reads it, with the type and the zone that the table has found for it. */
export const importFieldOf = ({ definition, type, timeZone }: Column): ImportField => ({
  ...definition,
  type: definition.type ?? (type === 'text' ? undefined : type),
  componentProps: { timeZone, ...definition.componentProps },
})

interface Paste {
  rows: Row[]
  columns: Column[]
  cellAt: (line: number, place: number) => PastedCell | undefined
  shown: (row: Row) => Row
  isWritable: (row: Row, column: Column) => boolean
}

/** Reads each pasted cell by its column. One that cannot be read keeps its text. */
export async function readPasted(
  { rows, columns, cellAt, shown, isWritable }: Paste,
  settings: ReadSettings,
) {
  const t = sheetMessages(settings.locale, settings.messages)
  const isKnown = (column: Column, cell: PastedCell) => cell.origin?.column.definition === column.definition
  const textsOf = (column: Column, place: number) =>
    rows.map((row, line) => {
      const cell = cellAt(line, place)
      return cell && !isKnown(column, cell) && isWritable(row, column) ? cell.text : undefined
    })
  const fields = columns.map(importFieldOf)
  const readers = await createColumnReaders(
    columns.map((column, place) => ({ field: fields[place]!, cells: () => textsOf(column, place) })),
    settings,
  )
  const places = [...columns.keys()].sort(
    (a, b) => Number(readers[a]!.isChoice) - Number(readers[b]!.isChoice),
  )
  async function readText(text: string, place: number, row: Row, model: Row) {
    const [value, stored] = [await readers[place]!.read(text, model), columns[place]!.read(row)]
    return isSameDay(fields[place]!, stored, value, settings.timeZone) ? stored : value
  }
  const writes: CellWrite[] = []
  for (const [line, row] of rows.entries()) {
    const model = { ...shown(row) }
    for (const place of places) {
      const [column, cell] = [columns[place]!, cellAt(line, place)]
      if (!cell) continue
      const value = isKnown(column, cell) ? cell.origin!.value : await readText(cell.text, place, row, model)
      const unread =
        value instanceof Unreadable ? { text: cell.text, message: t(value.reason, value.params) } : undefined
      writes.push({ row, column, value: unread ? null : value, unread })
      if (!unread) assignFlat(model, { [column.field]: value })
    }
  }
  return writes
}
