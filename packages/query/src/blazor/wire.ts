import type { FilterAction } from '../query.ts'

/** A `FilterKeyValueAction`. The reader needs `fieldValueType` to come before `fieldValue`. */
export interface BlazorFilter {
  fieldKey: string | null
  fieldValueType?: string
  fieldValue: string | number | boolean | null
  filterAction: number
  filterLogic: number
  filters: BlazorFilter[]
}

/** BootstrapBlazor's `QueryPageOptions` as JSON. Keys at their default are left out. */
export interface BlazorQuery {
  searchText?: string
  sortName?: string
  sortOrder?: 'Asc' | 'Desc'
  sortList?: string[]
  advancedSortList?: string[]
  searchModel?: { type: string; value: Record<string, unknown> }
  pageIndex?: number
  startIndex?: number
  pageItems?: number
  isPage?: true
  isVirtualScroll?: true
  searches?: { Filter: BlazorFilter }[]
  customerSearches?: { Filter: BlazorFilter }[]
  filters?: { Filter: BlazorFilter }[]
}

/** The members of its `FilterAction` enum, by number, with their counterparts. */
export const WIRE_ACTIONS: [name: string, action?: FilterAction][] = [
  ['Equal', 'equal'],
  ['NotEqual', 'notEqual'],
  ['GreaterThan', 'greaterThan'],
  ['GreaterThanOrEqual', 'greaterThanOrEqual'],
  ['LessThan', 'lessThan'],
  ['LessThanOrEqual', 'lessThanOrEqual'],
  ['Contains', 'contains'],
  ['NotContains', 'notContains'],
  ['CustomPredicate'],
  ['Match'],
  ['NotMatch'],
]

/** The actions that a BootstrapBlazor back end can run. Pass them to a table's `filterActions`. */
export const BLAZOR_ACTIONS: readonly FilterAction[] = [
  'equal',
  'notEqual',
  'greaterThan',
  'greaterThanOrEqual',
  'lessThan',
  'lessThanOrEqual',
  'contains',
  'notContains',
  'in',
]
