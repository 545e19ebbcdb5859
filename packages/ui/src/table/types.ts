import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { DataSource } from '@strapvue/data/source.ts'
import type {
  Aggregate,
  Filter,
  FilterAction,
  QueryPage,
  QueryPageOptions,
  QueryResult,
  QueryValue,
} from '@strapvue/query'
import type { EditorItem } from '../forms/editor/editor-item.ts'
import type { FieldPath, FieldValue } from '../forms/form/model/path.ts'
import type { Awaitable, Size } from '../foundation/types.ts'

/** What tells a row from all others. */
export type RowKey = string | number | bigint

/** The side at which a column stays while the others scroll. */
export type ColumnPin = 'start' | 'end'

/** The keys that a table column has beyond those of an `EditorItem`. */
export interface ColumnOptions<TRow> {
  /** Width in pixels. It is exact in a virtual table, or once every column has one; otherwise content can change it. */
  width?: number
  /** Alignment of the text. By default numbers are at the end. */
  align?: 'start' | 'center' | 'end'
  /** Lets long text wrap instead of cutting it off. */
  wrap?: boolean
  /** Keeps the column in view while the others scroll. */
  pinned?: ColumnPin
  /** Hides the column at first. With `hideable: false` as well, the field is only in forms and filters. */
  hidden?: boolean
  /** Whether the user may hide and show it. By default they may. */
  hideable?: boolean
  /** Whether the user may resize it in a `resizable` table. By default they may. */
  resizable?: boolean
  /** Heading over this column and its neighbours with the same one. A list gives several levels. */
  headerGroup?: string | readonly string[]
  /** Whether rows can be sorted by it. By default they can, unless it is a list. */
  sortable?: boolean
  /** Whether it has a filter. By default it has. */
  filterable?: boolean
  /** Whether the search looks in it. By default text, choices and, among `items`, formatted values are searched. */
  searchable?: boolean
  /** Whether a `groupable` table can be grouped by it. By default it can, if it has a filter and is no list. */
  groupable?: boolean
  /** A figure over all matching rows, shown in the footer. */
  aggregate?: Aggregate
  /** Whether exports include it while it is shown. By default they do. */
  exportable?: boolean
  /** Gives what is exported in place of the field's value. */
  exportValue?: (row: TRow) => string | number | bigint | boolean | Date | null | undefined
}

/** Describes a field once, for its column, its filter, its editor and the server's allow-list. */
export interface TableColumn<TRow = Record<string, unknown>> extends EditorItem<TRow>, ColumnOptions<TRow> {}

/** What the user has done to the columns, as plain JSON. */
export interface TableState {
  /** Version of this format. State of another version is ignored. */
  version: 1
  /** Fields in the user's order. */
  order: string[]
  /** By field, whether the user hid the column or showed it. */
  hidden: Record<string, boolean>
  /** By field, the width in pixels. */
  widths: Record<string, number>
  /** By field, where the user pinned the column, or `null` if they unpinned it. */
  pinned: Record<string, ColumnPin | null>
}

/** A query with its columns, under a name, as plain JSON. */
export interface SavedView {
  /** Version of this format. A view of another version is kept, and not shown. */
  version: 1
  /** What the user has called it. No two views have the same. */
  name: string
  /** The query, in its JSON format. */
  query: Record<string, unknown>
  /** The columns. */
  state: TableState
}

/** Where a table's views are kept. */
export interface ViewStore {
  /** Tells this table's links from those of another on the same page. */
  name?: string
  /** Gives all views. It is called when their list opens, and before each change. */
  load: () => Awaitable<SavedView[]>
  /** Replaces all views. */
  save: (views: SavedView[]) => unknown
}

/** A kind of file that rows can be exported to. */
export type ExportFormat = 'csv' | 'xlsx'

/** How rows are exported. */
export interface ExportOptions {
  /** Name of the downloaded file, without its extension. By default the table's `label`. */
  fileName?: string
  /** CSV: the character between cells. The default is a comma. */
  separator?: string
  /** CSV: the decimal sign of numbers. The default is a point. */
  decimal?: '.' | ','
  /** CSV: whether the file starts with a byte-order mark, which Excel needs to read UTF-8. By default it does. */
  bom?: boolean
  /** CSV: whether text that a spreadsheet would run as a formula gets an apostrophe before it. By default it does. */
  escapeFormulas?: boolean
  /** Exports only the selected rows, also those that no longer match, as far as they can be found. */
  selected?: boolean
  /** Adds a last row with the columns' aggregates. */
  footer?: boolean
  /** Rows per call of `load`. The default is 1,000. */
  batchSize?: number
  /** Cancels `exportRows`. */
  signal?: AbortSignal
  /** Called after each batch. */
  onProgress?: (done: number, total: number) => void
}

/** How a table imports. */
export interface ImportOptions {
  /** The field, or fields, by which a file's row finds the record that it updates. By default the key. */
  matchBy?: string | readonly string[]
}

/** Where a row is to go. */
export interface RowMove<TRow> {
  /** The row that it was put beside or into. */
  target: TRow
  /** `inside` makes it the last child of the target, in a tree. */
  position: 'before' | 'after' | 'inside'
  /** In a tree, the row that is to hold it. */
  parent: TRow | undefined
  /** In a tree, the row that holds it now. */
  previousParent: TRow | undefined
  /** Its index among its siblings after the move. It is missing where only a server knows them all. */
  index: number | undefined
}

type KeyAt<TRow, Field> = FieldValue<TRow, Field> & RowKey extends infer Key extends RowKey
  ? [Key] extends [never]
    ? RowKey
    : Key
  : RowKey

/** The type of a key: what the other props say, or else that of the key's field. */
type KeyOfRow<TRow, TKey, Field> = RowKey extends TKey
  ? KeyAt<TRow, FieldPath<TRow> extends Field ? 'id' : Field>
  : TKey

/** The props of `Table`. */
export interface TableProps<
  TRow,
  TKey extends RowKey = RowKey,
  TKeyField extends FieldPath<TRow> = FieldPath<TRow>,
> {
  /** The columns. */
  columns: readonly TableColumn<TRow>[]
  /** All rows, for the table to sort, filter and page itself. */
  items?: readonly TRow[]
  /** Gives the rows for a query, in place of `items`. They are shown as they come. */
  load?: (
    query: QueryPageOptions,
    context: { signal: AbortSignal },
  ) => Awaitable<QueryResult<TRow> | QueryPage<TRow>>
  /** A source, or its name, in place of `load`, `save`, `remove` and `row-key`. The table has the buttons that it allows. */
  source?: string | DataSource<TRow, TKey>
  /** With a `source`: a filter that the user neither sees nor removes. New rows get the values that it demands. */
  sourceFilter?: Filter
  /** With a `source`: leaves out the buttons that write, whatever it allows. */
  readonly?: boolean
  /** With a `source`: deletes without a question, and offers to undo that for eight seconds, or for this many milliseconds. */
  undoDelete?: boolean | number
  /** With 2, `load` also gets cursors, `summary: false` and the time zone. The server must take query version 2. */
  queryVersion?: 1 | 2
  /** The answer to the first query, if you have it already. It is rendered on the server and saves a request. A virtual table does not use it. */
  initialResult?: QueryResult<TRow>
  /** The field that is unique to each row, or a function that gives such a key. By default `id`. */
  rowKey?: TKeyField | ((row: TRow) => TKey)
  /** The query to start with when `query` is not bound. */
  defaultQuery?: Partial<QueryPageOptions>
  /** Name of the table for screen readers. */
  label?: string
  /** Shows the loading state, for while you fetch `items` yourself. */
  loading?: boolean
  /** IANA zone in which instants are shown, edited and exported, and days begin. By default the configured one, or the machine's. */
  timeZone?: string

  /** Splits rows into pages. */
  pagination?: boolean
  /** Page sizes to offer. */
  pageSizes?: readonly number[]
  /** Scrolls through all rows in place of paging, drawing only those in view. */
  virtual?: boolean
  /** CSS height of the whole component. Rows then scroll under the header. A virtual table has 600px by default. */
  height?: string

  /** Whether headers sort. */
  sortable?: boolean
  /** Whether headers have filters. */
  filterable?: boolean
  /** The only actions that filters offer, for a back end that cannot run them all. */
  filterActions?: readonly FilterAction[]
  /** Adds a search box. */
  searchable?: boolean
  /** Adds a form that edits `searchModel`: for the filterable columns, or for the given items. */
  searchForm?: boolean | readonly EditorItem[] | readonly EditorItem<TRow>[]
  /** Adds a button that opens the whole filter in a `QueryBuilder`. */
  advancedFilter?: boolean

  /** Lets the user group rows, which sets the query's `groupBy`, and lists a column's values with their counts in its filter. `load` must take query version 2. A tree is not grouped. */
  groupable?: boolean
  /** Lets the user name and share views. It is a key in `localStorage`, or a store of your own. */
  views?: string | ViewStore

  /** Adds check boxes. A function says which rows can be selected. */
  selectable?: boolean | ((row: TRow) => boolean)
  /** Drops selected keys whose rows are not among `items`. */
  pruneSelection?: boolean
  /** The key under which a row holds its child rows, which makes the table a tree. */
  childrenField?: keyof TRow & string
  /** Gives the children of a row when it is opened, which makes the table a tree. */
  loadChildren?: (
    row: TRow,
    context: { signal: AbortSignal; query: QueryPageOptions },
  ) => Awaitable<readonly TRow[]>
  /** Says whether a row has children to load. By default every row may have. */
  hasChildren?: (row: TRow) => boolean

  /** Lets the user resize columns. */
  resizable?: boolean
  /** Lets the user drag headers to reorder columns. */
  reorderable?: boolean
  /** Adds a panel for hiding, ordering and pinning columns. */
  columnPicker?: boolean
  /** Saves the columns' state and the query in `localStorage`, under this key. */
  stateKey?: string

  /** Stores a copy of the current row with the user's `changes` laid over it, which turns editing on. If it throws, what was typed stays. */
  save?: (
    row: TRow,
    context: { isNew: boolean; previous: TRow | undefined; changes: Partial<TRow> },
  ) => unknown
  /** Deletes rows once the user has confirmed, which turns deleting on. */
  remove?: (keys: KeyOfRow<TRow, TKey, TKeyField>[]) => unknown
  /** Gives the values that a new row starts with, which adds the Add button. */
  newRow?: () => Partial<TRow>
  /** Where rows are edited: in a dialog, cell by cell, or as in a spreadsheet with one save for all changes. */
  editMode?: 'dialog' | 'cell' | 'batch'
  /** Lets the user set fields on the selection and, with a `source`, select all matching rows on the server. */
  bulkEdit?: boolean
  /** Adds a button that imports a file through the `source` or `save`. */
  importable?: boolean | ImportOptions
  /** Puts a row where the user has moved it, which adds a handle to each row that `can-edit` allows. */
  moveRow?: (row: TRow, move: RowMove<TRow>) => unknown
  /** A Standard Schema that an edited row must pass. Some, such as ArkType's, are functions. */
  schema?: StandardSchemaV1 | (StandardSchemaV1 & ((...args: never[]) => unknown))
  /** Says which rows can be edited. */
  canEdit?: (row: TRow) => boolean
  /** Says which rows can be deleted. */
  canRemove?: (row: TRow) => boolean
  /** Title of the dialog for a new row. */
  addTitle?: string
  /** Title of the dialog for a row. */
  editTitle?: string | ((row: TRow) => string)
  /** Title of the question before rows are deleted. */
  deleteTitle?: string | ((count: number) => string)
  /** Text of the toast after a dialog has saved, or `false` for none. */
  savedMessage?: string | false
  /** Width in pixels of the column of row buttons. */
  actionsWidth?: number

  /** Adds a menu that exports all matching rows. Options set the defaults of every export. */
  exportable?: boolean | ExportOptions
  /** Adds a button that prints all matching rows. */
  printable?: boolean

  /** Height of the rows. */
  size?: Size
  /** Shades every other row. */
  striped?: boolean
  /** Draws lines between columns. */
  bordered?: boolean
  /** `auto` turns rows into cards on a phone; `table` keeps the columns and scrolls. */
  layout?: 'auto' | 'table'
  /** Gives further classes for a row. */
  rowClass?: (row: TRow) => string | undefined
}

type ValueAt<T, Path> = T extends null | undefined
  ? undefined
  : Path extends keyof T
    ? T[Path]
    : Path extends `${infer Key extends keyof T & string}.${infer Rest}`
      ? ValueAt<T[Key], Rest>
      : unknown

interface NamedSlots<TRow, TKey> {
  /** Further controls in the toolbar. */
  toolbar?: (props: { selection: TKey[] }) => unknown
  /** Further commands beside the count of selected rows. */
  selection?: (props: { selection: TKey[] }) => unknown
  /** Further buttons at the end of each row. */
  actions?: (props: { row: TRow }) => unknown
  /** What opens under a row. It adds a button to each row. */
  detail?: (props: { row: TRow }) => unknown
  /** Replaces the fields of the edit dialog. It is inside the dialog's `ValidateForm`. */
  editor?: (props: { row: TRow; isNew: boolean }) => unknown
  /** Replaces the notice that there are no rows. */
  empty?: (props: { filtered: boolean }) => unknown
  /** Replaces the notice that loading failed. */
  error?: (props: { error: unknown; retry: () => void }) => unknown
}

/** The slots of `Table`: the named ones, and `cell-`, `header-` and `footer-` followed by a column's field. */
export type TableSlots<TRow, TKey = RowKey> = NamedSlots<TRow, TKey> & {
  /** The content of a cell. `text` is the value as the column would write it. */
  [Path in FieldPath<TRow> as `cell-${Path}`]?: (props: {
    row: TRow
    value: ValueAt<TRow, Path>
    text: string
  }) => unknown
} & {
  /** The content of a column's header. */
  [Path in FieldPath<TRow> as `header-${Path}`]?: (props: { column: TableColumn<TRow> }) => unknown
} & {
  /** The content of a column's footer. `value` is its `aggregate`. */
  [Path in FieldPath<TRow> as `footer-${Path}`]?: (props: {
    value: QueryValue | undefined
    text: string
  }) => unknown
}
