import { GROUP_COUNT, type QueryGroup, type SortItem } from '@strapvue/query'
import type { Column } from '../columns/resolve-column.ts'

/** Takes groups in the order of their keys, and orders each level that is given a column by its labels. */
export function inLabelOrder<TGroup extends QueryGroup>(
  groups: readonly TGroup[],
  labelled: readonly (Column | undefined)[],
  locale: string,
  direction = 1,
): TGroup[] {
  // A lookup's labels may be bare numbers.
  const collators = labelled.map((column) => new Intl.Collator(locale, { numeric: !column?.reference }))
  const entries = groups.map((group, place) => ({
    group,
    place,
    labels: group.keys.map((key, depth) => (key === null ? undefined : labelled[depth]?.valueText(key))),
  }))
  entries.sort((a, b) => {
    const depth = a.group.keys.findIndex((key, index) => key !== b.group.keys[index])
    const [left, right] = [a.labels[depth], b.labels[depth]]
    const byLabel = left !== undefined && right !== undefined && collators[depth]!.compare(left, right)
    return direction * Number(byLabel) || a.place - b.place
  })
  return entries.map(({ group }) => group)
}

/** Orders all groups of one level by their labels, if they have any and the table's sort names no figure first. */
export function orderLevel<TGroup extends QueryGroup>(
  groups: TGroup[],
  column: Column | undefined,
  { sort, columns, locale }: { sort: readonly SortItem[]; columns: readonly Column[]; locale: string },
): TGroup[] {
  if (!column?.reference && !column?.lookup) return groups
  const isFigure = (name: string) =>
    name === GROUP_COUNT || columns.some(({ field, aggregate }) => aggregate && field === name)
  const first = sort.find(({ field }) => field === column.field || isFigure(field))
  if (first && first.field !== column.field) return groups
  return inLabelOrder(groups, [column], locale, first?.order === 'desc' ? -1 : 1)
}
