import { type AggregateItem, GROUP_COUNT, type GroupLevel, type SortItem } from '../query.ts'

/** One term of the order of groups: a key or an aggregate by its place, or the count. */
export interface GroupTerm {
  of: 'key' | 'aggregate' | 'count'
  index: number
  order: SortItem['order']
}

/** The levels of a sort that groups have a value for, and then their keys. */
export function groupOrder(
  sort: readonly SortItem[],
  groupBy: readonly GroupLevel[],
  aggregates: readonly AggregateItem[],
): GroupTerm[] {
  const terms = sort.flatMap(({ field, order }): GroupTerm[] => {
    const keys = groupBy.flatMap((level, index) =>
      level.field === field ? [{ of: 'key' as const, index, order }] : [],
    )
    if (keys.length) return keys
    const index = aggregates.findIndex(({ name }) => name === field)
    return index >= 0
      ? [{ of: 'aggregate', index, order }]
      : field === GROUP_COUNT
        ? [{ of: 'count', index: 0, order }]
        : []
  })
  const isSorted = (index: number) => terms.some((term) => term.of === 'key' && term.index === index)
  return [
    ...terms,
    ...groupBy.flatMap((_, index): GroupTerm[] =>
      isSorted(index) ? [] : [{ of: 'key', index, order: 'asc' }],
    ),
  ]
}
