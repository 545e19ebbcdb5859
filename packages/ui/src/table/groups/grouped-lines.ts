import type { QueryPageOptions } from '@strapvue/query'
import type { Config } from '../../general/config/config.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { Line } from '../rows/lines.ts'
import { localShelf } from './local-groups.ts'
import type { Shelf } from './shelf.ts'

/** Rows that are in order already, with every group open above them, for a file or a printout. */
export function inGroups(
  rows: readonly Row[],
  query: QueryPageOptions,
  columns: readonly Column[],
  config: Config,
): Line[] {
  const levels = query.groupBy!
  const lines: Line[] = []
  function visit(shelf: Shelf, depth: number) {
    for (const row of shelf.rows(0, shelf.count()!)) lines.push({ row, depth, position: 0 })
    for (const [, node] of shelf.groups()) {
      lines.push({
        row: undefined,
        depth,
        position: 0,
        group: { id: node.id, node, level: levels[depth], activate() {} },
      })
      visit(node.shelf(), depth + 1)
    }
  }
  const setting = { locale: config.locale, timeZone: query.timeZone ?? config.timeZone }
  visit(
    localShelf(rows, {
      levels,
      sort: query.sort,
      columns,
      config: setting,
      inOrder: (own) => (start, end) => own.slice(start, end),
    }),
    0,
  )
  return lines
}
