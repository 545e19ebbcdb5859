/** A value in a condition or a search model. A day is the string `YYYY-MM-DD`; a `Date` is an instant. */
export type QueryValue = string | number | bigint | boolean | null | Date | QueryValue[]

/** Every action that a condition can have. */
export const FILTER_ACTIONS = [
  'equal',
  'notEqual',
  'greaterThan',
  'greaterThanOrEqual',
  'lessThan',
  'lessThanOrEqual',
  'contains',
  'notContains',
  'startsWith',
  'endsWith',
  'in',
  'isEmpty',
  'isNotEmpty',
] as const

/** How a condition tests a field. */
export type FilterAction = (typeof FILTER_ACTIONS)[number]

/** A test of one field. */
export interface FilterCondition {
  /** Path of the field, such as `customer.name`. */
  field: string
  /** The test. */
  action: FilterAction
  /** What to test against: a list for `in`, nothing for `isEmpty` and `isNotEmpty`. */
  value?: QueryValue
  /** Makes `contains`, `notContains`, `startsWith` and `endsWith` mind case and accents. */
  matchCase?: boolean
}

/** Filters joined into one. A group with no filters matches every row. */
export interface FilterGroup {
  /** Whether all of the filters must match, or any. */
  logic: 'and' | 'or'
  /** Conditions and further groups. */
  filters: Filter[]
}

/** A condition, or a tree of them. */
export type Filter = FilterGroup | FilterCondition

/** One level of a sort. */
export interface SortItem {
  /** Path of the field. */
  field: string
  /** Direction. Blanks come last in both. */
  order: 'asc' | 'desc'
}

/** A stretch of days that makes one group. Weeks start on Monday. */
export type Bucket = (typeof BUCKETS)[number]

export const BUCKETS = ['day', 'week', 'month', 'quarter', 'year'] as const

/** A figure computed over rows. Blanks are left out. */
export type Aggregate = (typeof AGGREGATES)[number]

export const AGGREGATES = ['sum', 'average', 'min', 'max', 'count'] as const

/** The name by which a sort orders groups by their number of rows. */
export const GROUP_COUNT = '$count'

/** One level of a grouping. */
export interface GroupLevel {
  /** Path of the field. */
  field: string
  /** For a date or a timestamp: the days that go together. */
  bucket?: Bucket
}

/** A figure that a query asks for. */
export interface AggregateItem {
  /** Its name in the answer, and in a sort of groups. */
  name: string
  /** Path of the field. */
  field: string
  /** What is computed. */
  aggregate: Aggregate
}

/** The rows that have the same keys. */
export interface QueryGroup {
  /** One for each level: `null` for blanks, and for a bucket its first day as `YYYY-MM-DD`. */
  keys: QueryValue[]
  /** How many rows it has. */
  count: number
  /** The aggregates over those rows, by name. */
  aggregates?: Record<string, QueryValue>
}

/** Which rows are wanted, and in what order. */
export interface QueryPageOptions {
  /** Page number, from 1. */
  pageIndex: number
  /** Rows per page. */
  pageItems: number
  /** Offset of the first row, from 0. Virtual scrolling sets it, and it wins over `pageIndex`. */
  startIndex?: number
  /** Sort levels, the most important first. */
  sort: SortItem[]
  /** Text that at least one searched field must contain. */
  searchText?: string
  /** The fields that `searchText` is looked for in. By default, every searchable field. */
  searchFields?: string[]
  /** The values of a search form, by field. */
  searchModel?: Record<string, QueryValue>
  /** Conditions that rows must meet. */
  filter?: Filter
  /** Version 2. IANA zone in which days begin and end. It wins over the server's option. */
  timeZone?: string
  /** Version 2. The `next` of an earlier answer, or `''` for the first page. It wins over `pageIndex` and `startIndex`. */
  after?: string
  /** Version 2. `false` leaves out the total and the aggregates, which saves counting. */
  summary?: false
  /** Version 2. Asks for a page of groups in place of rows. */
  groupBy?: GroupLevel[]
  /** Version 2. The figures to compute. By default the fields' own, each named as its field. */
  aggregates?: AggregateItem[]
}

/** The answer to a query with `summary: false`. */
export interface QueryPage<TRow> {
  /** The rows of the page. */
  items: TRow[]
  /** With `groupBy`, the groups of the page. `items` is then empty. */
  groups?: QueryGroup[]
  /** The `after` that asks for the following rows. Present if the query had `after` and rows follow. */
  next?: string
}

/** The answer to a query. */
export interface QueryResult<TRow> extends QueryPage<TRow> {
  /** How many rows match, or with `groupBy` how many groups there are, on all pages together. */
  total: number
  /** The aggregates over all matching rows, by name. */
  aggregates?: Record<string, QueryValue>
}

export const DEFAULT_PAGE_ITEMS = 20

/** A whole query from some of its parts. The rest is page 1 of 20 rows, unsorted. */
export function createQuery(
  parts: Partial<QueryPageOptions> & { summary: false },
): QueryPageOptions & { summary: false }
export function createQuery(parts?: Partial<QueryPageOptions>): QueryPageOptions
export function createQuery(parts: Partial<QueryPageOptions> = {}): QueryPageOptions {
  const given = Object.entries(parts).filter(([, value]) => value !== undefined)
  return { pageIndex: 1, pageItems: DEFAULT_PAGE_ITEMS, sort: [], ...Object.fromEntries(given) }
}

/** Tells a group from a condition. */
export const isFilterGroup = (filter: Filter): filter is FilterGroup => 'filters' in filter

export const takesValue = (action: FilterAction) => action !== 'isEmpty' && action !== 'isNotEmpty'

export const isTextAction = (action: FilterAction) =>
  action === 'contains' || action === 'notContains' || action === 'startsWith' || action === 'endsWith'

/** Joins filters without needless nesting: none gives `undefined`, and one gives itself. */
export function joinFilters(logic: 'and' | 'or', filters: (Filter | undefined)[]): Filter | undefined {
  const present = filters.filter((filter) => filter !== undefined)
  return present.length > 1 ? { logic, filters: present } : present[0]
}

/** Offset of the first row that a query asks for. */
export const firstRowIndex = (query: QueryPageOptions) =>
  query.startIndex ?? (query.pageIndex - 1) * query.pageItems

/** The page to show when `total` rows remain: the same one if it still exists, else the last. */
export function clampPage(pageIndex: number, total: number, pageItems: number): number {
  return Math.max(1, Math.min(pageIndex, Math.ceil(total / pageItems)))
}
