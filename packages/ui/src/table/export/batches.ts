import type { QueryPageOptions } from '@strapvue/query'
import type { Config } from '../../general/config/config.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf, Row } from '../inputs.ts'
import { currentRows } from '../rows/current-rows.ts'
import type { Summary } from '../rows/server-request.ts'
import type { TableLink } from '../source/link.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { TableSelection } from '../rows/useSelection.ts'
import { allTableMessages } from '../useAllTableMessages.ts'
import { serverBatches } from './server-batches.ts'
import { inTreeOrder } from './tree-order.ts'

/** What a file or a printout is made from. */
export interface OutputSource {
  props: PropsOf<'load' | 'source' | 'queryVersion' | 'exportable' | 'label' | 'selectable'>
  config: Config
  query: () => QueryPageOptions
  /** Whether the table has gone on to another query. */
  isOutdated?: () => boolean
  columns: Pick<TableColumns, 'shown' | 'all'>
  rows: TableRows
  link: () => Promise<TableLink>
  selection: Pick<TableSelection, 'keys' | 'canSelect'>
  warn: (text: string) => void
}

export interface Batch extends Summary {
  items: Row[]
  /** The rows behind the aggregates, where these are not all of `items`. */
  counted?: ReadonlySet<Row>
}

function* listBatches({ rows }: OutputSource, list: Row[], size: number, aggregates: Summary['aggregates']) {
  const read = rows.local.inOrder(list)
  for (let start = 0; !start || start < list.length; start += size)
    yield { items: read(start, start + size), total: list.length, aggregates }
}

/** Every matching top-level row, in order, a batch at a time. */
export async function* matchingBatches(
  source: OutputSource,
  size: number,
  signal: AbortSignal,
): AsyncGenerator<Batch, void> {
  const { local, isTree } = source.rows
  yield* source.props.load
    ? serverBatches(source, size, signal)
    : listBatches(source, local.unsorted(), size, local.aggregates())
  // A tree's children are those that the table has, which follow its present query.
  if (isTree() && source.isOutdated?.()) source.warn(allTableMessages(source.config)('rowsShifted'))
}

/** The selected rows as they are now, in the table's order, whether or not they match. */
export async function* selectedBatches(
  source: OutputSource,
  size: number,
  signal: AbortSignal,
): AsyncGenerator<Batch, void> {
  const { props, rows, selection, config, warn } = source
  const keys = selection.keys.value
  const found = await currentRows(rows, [...keys], signal)
  if (props.load && found.size < keys.size) {
    for await (const { items } of serverBatches(source, size, signal)) {
      for (const row of rows.withDescendants(items))
        if (keys.has(rows.keyOf(row))) found.set(rows.keyOf(row), row)
      if (found.size === keys.size) break
    }
  }
  const list = [...found.values()].filter((row) => !props.selectable || selection.canSelect(row))
  if (list.length < keys.size)
    warn(allTableMessages(config)('notExported', { count: keys.size - list.length }))
  if (!rows.isTree()) return yield* listBatches(source, list, size, rows.local.aggregatesOf(list))
  // As in the table's own footer, a parent's figure stands for its children.
  const { ordered, outermost } = inTreeOrder(rows, list)
  const summary = {
    total: ordered.length,
    aggregates: rows.local.aggregatesOf(outermost),
    counted: new Set(outermost),
  }
  for (let start = 0; !start || start < ordered.length; start += size)
    yield { ...summary, items: ordered.slice(start, start + size) }
}
