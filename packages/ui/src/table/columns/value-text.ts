import { isTemporal } from '@strapvue/query/fields.ts'
import { readStamp } from '@strapvue/query/moments.ts'
import { isBlank, toBoolean } from '@strapvue/query/values.ts'
import { createFormatter, type FormatContext } from '../../forms/editor/format-value.ts'
import type { Row } from '../inputs.ts'
import type { TableColumn } from '../types.ts'

export interface TextContext extends FormatContext {
  timeZone: string | undefined
}

/** Whether a column without a `type` holds numbers, even if they come as text. */
export const hasNumberStyle = ({ currency, percent, precision, exact }: TableColumn<Row>) =>
  !!(currency || percent || exact) || precision !== undefined

function jsonOf(value: object): string {
  try {
    return JSON.stringify(value, (_, inner) => (typeof inner === 'bigint' ? String(inner) : inner))
  } catch {
    // It contains itself.
    return '{…}'
  }
}

/** A function that writes a column's values as a form shows them, leaving a `format` function aside. */
export function valueWriter(definition: TableColumn<Row>, context: TextContext): (value: unknown) => string {
  const { type, currency, percent, precision } = definition
  const format = typeof definition.format === 'object' ? definition.format : undefined
  const inZone = {
    timeZone: context.timeZone,
    ...(format ?? { dateStyle: 'medium', timeStyle: type === 'date' ? undefined : 'short' }),
  }
  const isNumber = !type && hasNumberStyle(definition)
  // Where nothing says how to write them, a year or an id must not get separators.
  const write = createFormatter<void>(
    {
      type: isNumber ? 'number' : (type ?? (format ? undefined : 'text')),
      currency,
      percent,
      precision,
      format,
    },
    context,
  )
  const writeInstant = createFormatter<void>(
    { type: 'datetime', format: inZone as Intl.DateTimeFormatOptions },
    context,
  )
  const writeDay = createFormatter<void>({ type: 'date' }, context)

  return (value) => {
    if (isBlank(value) && !context.options) return ''
    // SQLite has 1 and 0 for booleans.
    if (type === 'boolean') return write(toBoolean(value) ?? value)
    const stamp = isTemporal(type) || value instanceof Date ? readStamp(value) : undefined
    if (stamp?.zoned) return writeInstant(value)
    if (stamp?.wholeDay && type === 'datetime') return writeDay(value)
    if (!value || typeof value !== 'object') return write(value)
    const text = 'toString' in value ? write(value) : undefined
    return text === undefined || text.includes('[object Object]') ? jsonOf(value) : text
  }
}
