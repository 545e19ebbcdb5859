import { type Filter, groupFilter, type GroupLevel, type QueryGroup, type QueryValue } from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { aggregatesFor, type BoundMeasure, type Measure } from '../reports/measures.ts'
import { type Report, TooLarge } from '../reports/useReport.ts'

/** What a pivot shows. */
export interface PivotLayout {
  /** The levels down the side. */
  rows: GroupLevel[]
  /** The levels across the top. */
  columns: GroupLevel[]
  /** The figures in each cell. With none, it is the number of rows. */
  values: Measure[]
}

/** The keys of a row or a column. With fewer than there are levels it is a subtotal, and with none the total. */
export type Path = QueryValue[]

export interface Pivot {
  layout: PivotLayout
  measures: BoundMeasure[]
  rows: Path[]
  columns: Path[]
  /** How many outermost rows there are, on all pages. */
  total: number
  at: (row: Path, column: Path) => QueryGroup | undefined
}

export interface PivotRequest {
  layout: PivotLayout
  measures: BoundMeasure[]
  maxColumns: number
  maxCells: number
  /** Without it, all rows are read. */
  page?: { pageIndex: number; pageItems: number }
}

const identify = (path: Path) => JSON.stringify(path.map((key) => (key === null ? null : String(key))))

/** Each subtotal once, before what it sums up. */
function withSubtotals(leaves: readonly Path[]): Path[] {
  const paths = leaves.flatMap((leaf) => leaf.map((_, depth) => leaf.slice(0, depth + 1)))
  return [...new Map(paths.map((path) => [identify(path), path])).values()]
}

/** The rows of some groups that follow one another in ascending order. */
function rowsOfPage(level: GroupLevel, groups: readonly QueryGroup[]): Filter | undefined {
  const keys = groups.map(({ keys }) => keys[0] ?? null)
  if (!level.bucket || level.bucket === 'day') return { field: level.field, action: 'in', value: keys }
  const days = keys.filter((key) => key !== null)
  const bounds = days.length
    ? [groupFilter([level], [days[0]!]).filters[0], groupFilter([level], [days.at(-1)!]).filters[1]]
    : []
  return joinFilters('or', [
    joinFilters('and', bounds),
    keys.includes(null) ? groupFilter([level], [null]) : undefined,
  ])
}

/** Asks for every depth of rows with every depth of columns, so that no subtotal is made of other figures. */
export async function readPivot(report: Report, request: PivotRequest, signal: AbortSignal): Promise<Pivot> {
  const { t, pageOfGroups, allGroups } = report
  const { layout, measures, maxColumns, maxCells, page } = request
  const { rows, columns } = layout
  const aggregates = aggregatesFor(measures)
  const tooWide = (count: number) =>
    t('tooManyColumns', { count: count * measures.length, limit: maxColumns })
  const tooLong = () => t('tooManyCells', { limit: maxCells })

  const across = await allGroups(
    { groupBy: columns, aggregates },
    Math.floor(maxColumns / measures.length),
    tooWide,
    signal,
  )
  // Reversed, a subtotal comes after what it sums up.
  const heads = [...withSubtotals(across.map(({ keys }) => keys).reverse()).reverse(), []]
  const maxLines = Math.floor(maxCells / (heads.length * measures.length))
  const outer = rows[0] && page && (await pageOfGroups({ groupBy: [rows[0]], aggregates }, page, signal))
  const filter = outer && outer.total > outer.groups.length ? rowsOfPage(rows[0]!, outer.groups) : undefined

  async function groupsAt(rowDepth: number, columnDepth: number) {
    if (!rowDepth && columnDepth === columns.length) return across
    if (outer && rowDepth === 1 && !columnDepth) return outer.groups
    if (outer && rowDepth && !outer.groups.length) return []
    const groupBy = [...rows.slice(0, rowDepth), ...columns.slice(0, columnDepth)]
    return allGroups(
      { groupBy, aggregates, filter: rowDepth ? filter : undefined },
      columnDepth ? maxCells : maxLines,
      tooLong,
      signal,
    )
  }

  const down = await groupsAt(rows.length, 0)
  const lines = [...withSubtotals(down.map(({ keys }) => keys)), []]
  if (lines.length > maxLines + 1) throw new TooLarge(tooLong())
  const cells = new Map<string, QueryGroup>()
  const depths = (levels: GroupLevel[]) => [...levels.keys(), levels.length]
  await Promise.all([
    report.loadLabels(rows, down),
    report.loadLabels(columns, across),
    ...depths(rows).flatMap((rowDepth) =>
      depths(columns).map(async (columnDepth) => {
        const groups = rowDepth === rows.length && !columnDepth ? down : await groupsAt(rowDepth, columnDepth)
        for (const group of groups)
          cells.set(identify(group.keys.slice(0, rowDepth)) + identify(group.keys.slice(rowDepth)), group)
      }),
    ),
  ])
  return {
    layout,
    measures,
    rows: lines,
    columns: heads,
    total: outer ? outer.total : lines.filter(({ length }) => length === 1).length,
    at: (row, column) => cells.get(identify(row) + identify(column)),
  }
}

export const filterOfCell = ({ layout }: Pivot, row: Path, column: Path): Filter | undefined =>
  joinFilters('and', [
    ...groupFilter(layout.rows, row).filters,
    ...groupFilter(layout.columns, column).filters,
  ])
