import type { QueryPageOptions } from '@strapvue/query'
import { inject, type InjectionKey, provide, type Ref, shallowRef } from 'vue'
import { type Config, provideConfig } from '../general/config/config.ts'
import { useColumns } from './columns/useColumns.ts'
import { useEditing } from './editing/useEditing.ts'
import { useOutput } from './export/useOutput.ts'
import type { LiveSlots, ReportError, Row } from './inputs.ts'
import { useRows } from './rows/useRows.ts'
import { useSelection } from './rows/useSelection.ts'
import type { LinkedTable } from './source/link.ts'
import { useSourceLink } from './source/useSourceLink.ts'
import { useQueryPruning } from './state/useQueryPruning.ts'
import { useSavedState } from './state/useSavedState.ts'
import { useTableQuery } from './state/useTableQuery.ts'
import type { RowKey, TableProps, TableState } from './types.ts'
import { useTableMessages } from './useTableMessages.ts'
import { useColumnWindow } from './virtual/useColumnWindow.ts'
import { useFirstPaint } from './virtual/useFirstPaint.ts'
import { useServerZone } from '../foundation/vue/server-zone.ts'

/** What the `Table` component gives. Only this file sees all of it. */
export interface TableSetup {
  props: TableProps<Row>
  models: {
    query: Ref<QueryPageOptions | undefined>
    selection: Ref<RowKey[]>
    expanded: Ref<RowKey[]>
    state: Ref<TableState | undefined>
  }
  slots: LiveSlots
  reportError: ReportError
  /** Present when the app listens for clicks on rows. */
  clickRow?: (row: Row, event: Event) => void
}

function createTable({ props: given, models, slots, reportError, clickRow }: TableSetup) {
  // Editors and filters read the zone from here, so that they cannot differ from the cells.
  const config = provideConfig(() => ({ timeZone: given.timeZone }))
  const { props, link, ready } = useSourceLink(given, (): LinkedTable => ({
    rows,
    query,
    selection,
    reportError,
  }))
  const t = useTableMessages()
  /** Tells the user why something was not done. */
  const notice = shallowRef<string>()
  const warn = (text: string) => void (notice.value = text)

  const server = useServerZone()
  // For cells alone: a request must never name the server's zone.
  const shown: Config = Object.create(config, { timeZone: { get: () => config.timeZone ?? server.zone() } })
  const columns = useColumns({ props, config: shown, model: models.state, link, slots, reportError })
  const query = useTableQuery({ props, model: models.query })
  useQueryPruning({ columns, query })
  const restored = useSavedState({ props, models, columns, query })
  const { expanded } = models
  const rows = useRows({ props, config, slots, expanded, columns, query, restored, reportError })
  const selection = useSelection({ props, model: models.selection, rows, onGap: () => warn(t('notLoaded')) })
  return {
    props,
    link,
    config,
    slots,
    reportError,
    clickRow,
    t,
    notice,
    restored,
    rootAttrs: server.attrs,
    isFirstPaint: useFirstPaint(),
    columns,
    columnWindow: useColumnWindow({ props, columns }),
    query,
    rows,
    selection,
    editing: useEditing({
      props,
      rows,
      isKey: (field) => link.value?.isKey(field),
      onLocked: () => warn(t('rowLocked')),
    }),
    output: useOutput({
      props,
      config,
      query: () => query.current.value,
      columns,
      rows,
      selection,
      link: ready,
      warn,
      reportError,
    }),
    /** Whether rows can be acted on, which makes the table a grid with arrow keys. */
    isInteractive: () => !!(rows.needsKeys() || props.virtual || clickRow || rows.isGrouped()),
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
