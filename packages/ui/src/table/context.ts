import { inject, type InjectionKey, provide, type Ref, type ShallowRef, type Slots } from 'vue'
import { useColumns } from './columns/useColumns.ts'
import { useEditing } from './editing/useEditing.ts'
import { useExport } from './export/useExport.ts'
import type { Row } from './rows/row-source.ts'
import { useRows } from './rows/useRows.ts'
import { useSelection } from './rows/useSelection.ts'
import { useSavedState } from './state/useSavedState.ts'
import { useTableQuery } from './state/useTableQuery.ts'
import type { QueryPageOptions } from '@strapvue/query'
import type { RowKey, TableProps, TableState } from './types.ts'
import { useTableMessages } from './useTableMessages.ts'
import { useFirstPaint } from './virtual/useFirstPaint.ts'

/** What the `Table` component hands to its parts. Inside, rows are plain records. */
export interface TableSetup {
  props: TableProps<Row>
  models: {
    query: Ref<QueryPageOptions | undefined>
    selection: Ref<RowKey[]>
    expanded: Ref<RowKey[]>
    state: Ref<TableState | undefined>
  }
  slots: Readonly<ShallowRef<Slots>>
  reportError: (error: unknown) => void
  /** Present when the app listens for clicks on rows. */
  clickRow?: (row: Row, event: Event) => void
}

function createTable(setup: TableSetup) {
  const columns = useColumns(setup)
  const query = useTableQuery(setup)
  const restored = useSavedState(setup, columns, query)
  const rows = useRows(setup, columns, query, restored)
  const selection = useSelection(setup, rows)
  return {
    ...setup,
    t: useTableMessages(),
    isFirstPaint: useFirstPaint(),
    columns,
    query,
    rows,
    selection,
    editing: useEditing(setup, rows, query, selection),
    exporting: useExport(setup, columns, rows),
    /** Whether rows can be acted on, which makes the table a grid with arrow keys. */
    isInteractive: () => !!(rows.needsKeys() || setup.props.virtual || setup.clickRow),
  }
}

export type TableContext = ReturnType<typeof createTable>

const key: InjectionKey<TableContext> = Symbol('table')

export function provideTable(setup: TableSetup): TableContext {
  const table = createTable(setup)
  provide(key, table)
  return table
}

export const useTable = () => inject(key)!
