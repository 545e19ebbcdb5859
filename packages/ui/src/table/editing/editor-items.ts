import { isTemporal } from '@strapvue/query/fields.ts'
import { isBlank } from '@strapvue/query/values.ts'
import { toRaw } from 'vue'
import type { EditorItem } from '../../forms/editor/editor-item.ts'
import { hasLookup } from '../../forms/editor/lookup.ts'
import { isMilliseconds } from '../../forms/editor/units.ts'
import { withGiven } from '../../foundation/vue/with-given.ts'
import type { Column } from '../columns/resolve-column.ts'
import { judge } from '../guards.ts'
import type { Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import { lacksEditor } from './object-cells.ts'

type KnownRows = Pick<TableRows, 'local' | 'seen' | 'listed'>

/** A value that some row holds in the column. A filter may have left only blanks on screen. */
export function sampleOf({ read }: Column, rows: KnownRows) {
  const isFilled = (row: Row) => !isBlank(read(toRaw(row)))
  const found =
    rows.local.all().find(isFilled) ??
    rows.listed().find(isFilled) ??
    Array.from(rows.seen.sightings.values(), ({ row }) => row).find(isFilled)
  return found && read(found)
}

/** The props that make an empty picker write dates in the form of this one. */
function formOf(sample: unknown, { definition, type }: Column) {
  if (typeof sample === 'string') return { valueLike: sample }
  if (type === 'time') return {}
  if (sample instanceof Date) return { valueType: 'date' }
  return isMilliseconds(definition, sample) ? { valueLike: sample } : {}
}

/** The editor of a column for this row. A blank tells it neither the type nor the stored form, so the other rows do. */
export function editorItemOf(column: Column, row: Row, rows: KnownRows): EditorItem {
  const { definition, type, timeZone } = column
  const { visible, componentProps } = definition
  const item = {
    ...definition,
    type: definition.type ?? (type === 'text' ? undefined : type),
    visible: typeof visible === 'function' ? (model: Row) => !!judge('visible', visible, model) : visible,
  }
  if (lacksEditor(definition, column.read(row))) return { ...item, readonly: true, format: column.text }
  const isPicked = (isTemporal(type) || type === 'time') && !definition.component && !hasLookup(definition)
  if (!isPicked) return item
  const hasForm =
    (componentProps?.valueType ?? componentProps?.valueLike) !== undefined || !isBlank(column.read(row))
  const form = hasForm ? {} : formOf(sampleOf(column, rows), column)
  // A column's format may have a zone of its own.
  const zone = isTemporal(type) ? { timeZone } : {}
  return { ...item, componentProps: withGiven({ ...zone, ...form }, componentProps) }
}
