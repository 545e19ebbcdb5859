import type { GroupLevel } from '@strapvue/query'
import { isGroupable, isTemporal } from '@strapvue/query/fields.ts'
import { BUCKETS } from '@strapvue/query/query.ts'
import type { Column } from '../columns/resolve-column.ts'

export const MAX_LEVELS = 5

export const sameLevel = (a: GroupLevel, b: GroupLevel) => a.field === b.field && a.bucket === b.bucket

/** The ways in which a column can be grouped by, the most usual first. */
export function levelsOf(column: Column): GroupLevel[] {
  const { field, type } = column
  if (!isGroupable(column)) return []
  return isTemporal(type) ? BUCKETS.map((bucket) => ({ field, bucket })) : [{ field }]
}

/** The levels with a column added in its usual way, if it can be. */
export function withLevel(levels: readonly GroupLevel[] = [], column: Column): GroupLevel[] {
  const offered = levelsOf(column)
  const level = offered.find(({ bucket }) => bucket === 'month') ?? offered[0]
  const isNew = level && levels.length < MAX_LEVELS && !levels.some((other) => sameLevel(other, level))
  return isNew ? [...levels, level] : [...levels]
}
