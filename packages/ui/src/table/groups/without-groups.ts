import { GROUP_COUNT, type QueryPageOptions } from '@strapvue/query/query.ts'

/** The query for the rows behind a query's groups. */
export const withoutGroups = (query: QueryPageOptions): QueryPageOptions => ({
  ...query,
  groupBy: undefined,
  sort: query.sort.filter(({ field }) => field !== GROUP_COUNT),
})
