import type { Reference } from '@strapvue/data/source.ts'
import type { FieldType, QueryField } from '@strapvue/query'
import { isFilterable, isNumeric, isSortable, typeOf } from '@strapvue/query/fields.ts'
import { fieldReader, isBlank } from '@strapvue/query/values.ts'
import { hasChoices } from '../../forms/editor/lookup.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { numberFormat } from '../../forms/input/intl-cache.ts'
import { createOptionFinder } from '../../forms/select/find-option.ts'
import type { Option } from '../../forms/select/options.ts'
import { judge } from '../guards.ts'
import type { Row } from '../inputs.ts'
import type { ColumnOptions, TableColumn } from '../types.ts'
import { NO_ROW } from './no-row.ts'
import type { ColumnLookup } from './useLookups.ts'
import { type TextContext, valueWriter } from './value-text.ts'

/** A column with every default filled in. */
export interface Column extends QueryField, ColumnOptions<Row> {
  definition: TableColumn<Row>
  reference?: Reference<Row>
  label: string
  type: FieldType
  /** The choices, if they are the same for every row and have arrived. */
  lookup: readonly Option[] | undefined
  loadLookup?: ColumnLookup['loadLookup']
  /** The zone of its instants: its format's, or else the table's. */
  timeZone: string | undefined
  read: (row: Row) => unknown
  /** The text of a cell. */
  text: (value: unknown, row: Row) => string
  /** The text of a row's cell. The first column's is the row's name. */
  textIn: (row: Row) => string
  /** The text of a value that belongs to no row, such as a total or the value in a filter. */
  valueText: (value: unknown) => string
  /** The text of the column's aggregate. */
  figureText: (value: unknown) => string
  isEditable: (row: Row) => boolean
}

export type LabelText = (reference: Reference<never>, value: unknown) => string

export interface ColumnContext extends TextContext, Omit<ColumnLookup, 'options'> {
  labelText?: LabelText
  /** Whether the table sorts the rows itself, and so has no labels to sort a reference by. */
  isLocal: boolean
  inferredType: FieldType | undefined
  dir?: string
}

export function resolveColumn(definition: TableColumn<Row>, context: ColumnContext): Column {
  const { field, format, reference, ignore, readonly = false, visible = true } = definition
  const { options: lookup, optionsFor } = context
  const type = definition.type ?? context.inferredType ?? typeOf({ ...definition, lookup })
  const { labelText } = context
  const read = fieldReader(field)
  const plainText =
    reference && labelText
      ? (value: unknown) => (isBlank(value) ? '' : labelText(reference, value))
      : valueWriter(definition, context)

  function text(value: unknown, row: Row) {
    if (typeof format === 'function') return value == null ? '' : format(value as never, row)
    const options = optionsFor?.(row)
    return (options && createOptionFinder(options)(value)?.label) ?? plainText(value)
  }

  /** What a `format` function makes of a value alone, unless it needs the row or a value of another kind. */
  function formatAlone(value: unknown) {
    try {
      return typeof format === 'function' && value != null ? format(value as never, NO_ROW) : undefined
    } catch {
      return undefined
    }
  }

  function figureText(value: unknown) {
    // A count is not in the column's unit, and an average of whole numbers needs its digits cut.
    const { aggregate, currency, percent, precision } = definition
    const hasStyle = typeof format === 'object' || currency || percent || precision !== undefined
    const isPlain = aggregate === 'count' || (aggregate === 'average' && !hasStyle)
    const own = aggregate === 'count' ? undefined : formatAlone(value)
    if (own !== undefined || !isPlain || value == null) return own ?? plainText(value)
    // A small figure must not read as 0.
    const digits = Math.abs(Number(value)) < 0.01 ? 'maximumSignificantDigits' : 'maximumFractionDigits'
    return numberFormat(context.locale, { [digits]: 2 }).format(value as number)
  }

  return {
    ...definition,
    definition,
    label: definition.label ?? labelFromPath(field),
    type,
    lookup,
    loadLookup: context.loadLookup,
    // Digits line up at the right in either direction.
    align:
      definition.align ??
      (isNumeric(type) && !hasChoices(definition) && context.dir !== 'rtl' ? 'end' : 'start'),
    sortable: isSortable({ ...definition, type }) && !(reference && context.isLocal),
    filterable: isFilterable(definition),
    exportable: definition.exportable !== false,
    timeZone: (format as Intl.DateTimeFormatOptions | undefined)?.timeZone ?? context.timeZone,
    read,
    text,
    textIn: (row) => text(read(row), row),
    valueText: (value) => formatAlone(value) ?? plainText(value),
    figureText,
    isEditable: (row) =>
      !ignore && !!judge('visible', visible, row) && judge('readonly', readonly, row) === false,
  }
}
