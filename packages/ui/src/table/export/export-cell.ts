import { isNumeric, isTemporal } from '@strapvue/query/fields.ts'
import { readStamp, startOfDay, wallOf } from '@strapvue/query/moments.ts'
import { isBlank, toBoolean, toNumeric } from '@strapvue/query/values.ts'
import { hasLookup } from '../../editor/lookup.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../rows/row-source.ts'

/** A spreadsheet has no zones, so a date is what the clock on the wall showed. */
export interface ExportDate {
  wall: number
  wholeDay: boolean
}

export type ExportCell = string | number | bigint | boolean | ExportDate | null

/** Numbers, dates and booleans keep their types, so that a spreadsheet can work with them. The rest is as shown. */
export function exportCell(column: Column, row: Row, timeZone?: string): ExportCell {
  const value = column.exportValue ? column.exportValue(row) : column.read(row)
  const type = column.exportValue ? undefined : column.type
  const asShown = () => (column.exportValue ? String(value) : column.text(value, row))
  if (isBlank(value)) return null
  if (type && hasLookup(column.definition)) return asShown()
  if (isNumeric(type) || typeof value === 'number' || typeof value === 'bigint')
    return toNumeric(value) ?? asShown()
  if (type === 'boolean' || typeof value === 'boolean') return toBoolean(value) ?? asShown()
  const stamp = isTemporal(type) || value instanceof Date ? readStamp(value) : undefined
  if (!stamp) return asShown()
  const wall = wallOf(stamp, timeZone)
  return type === 'date' ? { wall: startOfDay(wall), wholeDay: true } : { wall, wholeDay: stamp.wholeDay }
}
