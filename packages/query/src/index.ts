export { type FromBlazorOptions, fromBlazorQuery } from './blazor/from-blazor-query.ts'
export { type ToBlazorOptions, toBlazorQuery } from './blazor/to-blazor-query.ts'
export { BLAZOR_ACTIONS, type BlazorFilter, type BlazorQuery } from './blazor/wire.ts'
export { applyQuery } from './evaluate/apply-query.ts'
export type { ApplyQueryOptions } from './evaluate/row-index.ts'
export type { FieldType } from './field-type.ts'
export { actionsFor, type Aggregate, type QueryField } from './fields.ts'
export { foldText } from './fold-text.ts'
export { parseQuery } from './formats/json.ts'
export { serializeQuery } from './formats/write-json.ts'
export { DEFAULT_QUERY_LIMITS, type ParseQueryOptions, type QueryLimits } from './formats/limits.ts'
export {
  fromSearchParams,
  type SearchParamsInput,
  type SearchParamsOptions,
  toSearchParams,
} from './formats/url.ts'
export { groupFilter } from './grouping/group-filter.ts'
export { QueryError } from './query-error.ts'
export {
  type AggregateItem,
  type Bucket,
  clampPage,
  createQuery,
  type Filter,
  FILTER_ACTIONS,
  type FilterAction,
  type FilterCondition,
  type FilterGroup,
  GROUP_COUNT,
  type GroupLevel,
  isFilterGroup,
  type QueryGroup,
  type QueryPage,
  type QueryPageOptions,
  type QueryResult,
  type QueryValue,
  type SortItem,
} from './query.ts'
export { toFilter } from './to-filter.ts'
