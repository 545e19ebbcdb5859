import type { DataSource, RecordKey } from '@strapvue/data/source.ts'
import type { EditorItem } from '../editor/editor-item.ts'
import type { FormSettings } from '../form/types.ts'

/** The props of `RecordForm`. */
export interface RecordFormProps<TRow, TKey = RecordKey> {
  /** Where the record is kept: a source, or its name. */
  source: string | DataSource<TRow, TKey>
  /** The key of the record. Without one, the form creates a record, and then goes on editing that. */
  recordKey?: TKey | null
  /** The fields. By default the source's own. */
  items?: readonly EditorItem<TRow>[]
  /** A Standard Schema that the record must pass. */
  schema?: FormSettings<TRow, unknown>['schema']
  /** Gives the values that a new record starts with. */
  newRecord?: () => Partial<TRow>
  /** Shows the record as text, as it is for a user who may not change it. */
  readonly?: boolean
  /** Whether there is a Delete button, where the source allows deleting. */
  removable?: boolean
  /** Deletes without a question, and offers to undo that for eight seconds, or for this many milliseconds. */
  undoDelete?: boolean | number
  /** Whether to ask before unsaved changes are left, by a route, by closing the tab, or for another record. */
  confirmLeave?: boolean
  /** Text of the toast after a save, or `false` for none. */
  savedMessage?: string | false
  /** Fields per row where there is room. */
  itemsPerRow?: 1 | 2 | 3 | 4 | 6
  /** Puts labels beside their inputs where there is room. */
  inlineLabels?: boolean
}
