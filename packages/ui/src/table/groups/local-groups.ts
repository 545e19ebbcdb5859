import type { GroupLevel, QueryValue, SortItem } from '@strapvue/query'
import { aggregatesOf } from '@strapvue/query/grouping/group-page.ts'
import { createGrouper, type RowGroup } from '@strapvue/query/grouping/group-rows.ts'
import type { Config } from '../../general/config/config.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import { orderLevel } from './label-order.ts'
import { groupId, type GroupNode, type Shelf } from './shelf.ts'

export interface LocalGrouping {
  levels: readonly GroupLevel[]
  sort: readonly SortItem[]
  columns: readonly Column[]
  config: Pick<Config, 'locale' | 'timeZone'>
  /** Gives a function that reads a range of some rows in the table's order. */
  inOrder: (rows: readonly Row[]) => (start: number, end: number) => Row[]
  /** Hears of a level that cannot be grouped, which then has no groups. Without it, that throws. */
  onFailure?: (error: unknown) => void
}

function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

/** The top of some rows' groups. Each level is worked out when it is first opened. */
export function localShelf(
  all: readonly Row[],
  { levels, sort, columns, config, inOrder, onFailure }: LocalGrouping,
): Shelf {
  const fields = columns.map(({ field, type, aggregate }) => ({ field, type, aggregate }))
  const aggregates = aggregatesOf({}, fields)

  function groupsOf(rows: readonly Row[], level: GroupLevel): RowGroup<Row>[] {
    const column = columns.find(({ field }) => field === level.field)
    const { group } = createGrouper(all, {
      fields,
      locale: config.locale,
      timeZone: column?.timeZone ?? config.timeZone,
    })
    try {
      const groups = group(rows, { groupBy: [level], aggregates, sort })
      return orderLevel(groups, column, { sort, columns, locale: config.locale })
    } catch (error) {
      if (!onFailure) throw error
      onFailure(error)
      return []
    }
  }

  function shelfOf(rows: readonly Row[], path: QueryValue[]): Shelf {
    const level = levels[path.length]
    if (!level) {
      const read = once(() => inOrder(rows))
      return {
        count: () => rows.length,
        groups: () => [],
        groupAt: () => undefined,
        rows: (start, end) => read()(start, end),
      }
    }
    const groups = groupsOf(rows, level).map(({ rows: own, ...group }): GroupNode => {
      const within = [...path, group.keys[0] ?? null]
      const id = groupId(levels, within)
      return {
        ...group,
        id,
        path: within,
        shelf: once(() => shelfOf(own, within)),
        knownRows: () => own,
        allRows: async () => own,
      }
    })
    return {
      count: () => groups.length,
      groups: () => groups.entries(),
      groupAt: (index) => groups[index],
      rows: () => [],
    }
  }

  return shelfOf(all, [])
}
