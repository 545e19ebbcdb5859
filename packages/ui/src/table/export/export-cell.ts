import type { QueryValue } from '@strapvue/query'
import { isNumeric, isTemporal } from '@strapvue/query/fields.ts'
import { readStamp, startOfDay, wallOf, wallText } from '@strapvue/query/moments.ts'
import { isBlank, toBoolean, toNumeric, toTime } from '@strapvue/query/values.ts'
import { hasChoices } from '../../forms/editor/lookup.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { Summary } from '../rows/server-request.ts'

/** A spreadsheet has no zones, so `wall` is what the clock on the wall showed. `text` has every digit. */
export interface ExportMoment {
  kind: 'date' | 'datetime' | 'time'
  wall: number
  text: string
}

/** A number that came with more care for its digits than a `number` takes, or a count, which has no unit. */
export interface ExportDigits {
  kind: 'digits' | 'count'
  text: string
}

export type ExportCell = string | number | boolean | ExportMoment | ExportDigits | null

function numberCell(value: unknown): ExportCell | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined
  if (toNumeric(value) === undefined) return undefined
  return { kind: 'digits', text: String(value).replace(/^\+/, '') }
}

function momentCell(value: unknown, isDay: boolean, timeZone: string | undefined): ExportCell | undefined {
  const stamp = readStamp(value)
  if (!stamp) return undefined
  const wall = wallOf(stamp, timeZone)
  const [day, clock] = wallText(wall).split('T') as [string, string]
  if (isDay || stamp.wholeDay) return { kind: 'date', wall: startOfDay(wall), text: day }
  // Text can hold microseconds, which a date cannot.
  const fraction = /\.\d+/.exec(typeof value === 'string' ? value : clock)?.[0] ?? ''
  return {
    kind: 'datetime',
    wall,
    text: `${day} ${clock.slice(0, 8)}${/[1-9]/.test(fraction) ? fraction : ''}`,
  }
}

/** Numbers, dates and booleans keep their types, so that a spreadsheet can work with them. */
function typedCell(value: unknown, type: Column['type'] | undefined, timeZone: string | undefined) {
  if (isNumeric(type) || typeof value === 'number' || typeof value === 'bigint') return numberCell(value)
  if (type === 'boolean' || typeof value === 'boolean') return toBoolean(value)
  if (type === 'time' && toTime(value))
    return { kind: 'time', wall: Date.parse(`1970-01-01T${value}Z`), text: String(value) } as const
  return isTemporal(type) || value instanceof Date ? momentCell(value, type === 'date', timeZone) : undefined
}

/** A value as the column reads it. Only a `format` function knows what its own numbers and texts mean. */
function columnCell({ type, timeZone, definition }: Column, value: unknown) {
  if (hasChoices(definition)) return undefined
  const isMoment = isTemporal(definition.type) || type === 'time'
  if (!isMoment || typeof definition.format === 'function') return typedCell(value, type, timeZone)
  if (typeof value === 'number' && definition.type)
    return momentCell(new Date(value), type === 'date', timeZone)
  // The text on screen would drop the seconds and the offset of a time such as `15:30:45+02`.
  return typedCell(value, type, timeZone) ?? (typeof value === 'string' ? value : undefined)
}

/** What has no type of its own in a spreadsheet is written as shown. */
export function exportCell(column: Column, row: Row): ExportCell {
  const { timeZone } = column
  const value = column.exportValue ? column.exportValue(row) : column.read(row)
  if (isBlank(value)) return null
  if (column.exportValue) return typedCell(value, undefined, timeZone) ?? String(value)
  // In a column whose type was only guessed from its first values, text such as "00501" is text.
  const isWord =
    typeof value === 'string' && isNumeric(column.type) && !column.definition.type && /^0\d/.test(value)
  const typed = isWord ? undefined : columnCell(column, value)
  return typed ?? column.text(value, row)
}

export function footerCell(column: Column, value: QueryValue | undefined): ExportCell {
  if (!column.aggregate || isBlank(value)) return null
  if (column.aggregate === 'count') return { kind: 'count', text: String(value) }
  return columnCell(column, value) ?? column.valueText(value)
}

/** The figure over what `exportValue` gave. Words have none, so they get the field's figure as it is shown. */
export function convertedFooterCell(
  column: Column,
  exported: unknown[],
  figure: QueryValue | undefined,
  aggregatesOf: (rows: Row[]) => Summary['aggregates'],
): ExportCell {
  const { aggregate, field, timeZone } = column
  const values = exported.filter((value) => !isBlank(value))
  if (aggregate === 'count') return footerCell(column, values.length)
  if (!values.length) return null
  const sizeOf = (value: unknown) => (value instanceof Date ? value.getTime() : toNumeric(value))
  if (values.some((value) => sizeOf(value) === undefined)) return column.figureText(figure)
  if (aggregate === 'min' || aggregate === 'max') {
    const best = values.reduce((a, b) => (sizeOf(a)! < sizeOf(b)! === (aggregate === 'min') ? a : b))
    return typedCell(best, best instanceof Date ? 'datetime' : 'number', timeZone) ?? null
  }
  // The table adds up exactly, given rows that hold the values in the field's place.
  const path = field.split('.')
  const rows = values.map((value) => path.reduceRight((inner, key) => ({ [key]: inner }), value) as Row)
  return numberCell(aggregatesOf(rows)?.[field]) ?? null
}

/** A number in full, with no exponent. */
export function digitsOf(value: number): string {
  const text = String(value)
  return text.includes('e')
    ? value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
    : text
}
