import type { FieldPath, FieldValue } from '../forms/form/model/path.ts'
import type { Rule } from '../forms/form/types.ts'
import type { TableColumn } from './types.ts'

/** A column, or an item of a form, whose `format` and `rules` get the value of its own field. */
export type FieldDefinition<TRow> = {
  [Path in FieldPath<TRow>]: Omit<TableColumn<TRow>, 'field' | 'format' | 'rules'> & {
    field: Path
    format?:
      | Intl.NumberFormatOptions
      | Intl.DateTimeFormatOptions
      | ((value: NonNullable<FieldValue<TRow, Path>>, row: TRow) => string)
    /** An input that is emptied gives `null`, whatever the row's type says. */
    rules?: readonly Rule<FieldValue<TRow, Path> | null>[]
  }
}[FieldPath<TRow>]

/** Gives the fields back as they are, having typed each one's `format` and `rules` by its value. */
export const defineFields = <TRow>(fields: readonly FieldDefinition<TRow>[]): TableColumn<TRow>[] =>
  fields as TableColumn<TRow>[]
