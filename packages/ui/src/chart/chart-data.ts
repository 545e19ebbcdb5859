import type { GroupLevel, QueryGroup, QueryValue } from '@strapvue/query'
import { dayKey, nextBucket } from '@strapvue/query/grouping/buckets.ts'
import type { BoundMeasure } from '../table/reports/measures.ts'

/** The figures of one colour. */
export interface Series {
  /** Its key, if there is a second level. */
  key?: QueryValue
  measure: BoundMeasure
  /** One for each category. */
  groups: (QueryGroup | undefined)[]
}

export interface ChartData {
  levels: readonly GroupLevel[]
  categories: QueryValue[]
  series: Series[]
}

const identify = (key: QueryValue | undefined) => (key == null ? null : String(key))
const distinct = (keys: QueryValue[]) => [...new Map(keys.map((key) => [identify(key), key])).values()]

/** Every period from the first to the last, so that time runs evenly. It stops just past `limit`. */
function withEmptyPeriods(keys: QueryValue[], { bucket }: GroupLevel, limit: number): QueryValue[] {
  const days = keys.filter((key) => key !== null).map((key) => Date.parse(String(key)))
  if (!bucket || !days.length || days.some(Number.isNaN)) return keys
  const periods: QueryValue[] = []
  const last = Math.max(...days)
  for (let day = Math.min(...days); day <= last && periods.length <= limit; day = nextBucket(day, bucket))
    periods.push(dayKey(day))
  return keys.includes(null) ? [...periods, null] : periods
}

interface Found {
  groups: readonly QueryGroup[]
  /** The keys of each level, in order. */
  categories: QueryValue[]
  seriesKeys?: QueryValue[]
}

export function toChartData(
  levels: readonly GroupLevel[],
  measures: BoundMeasure[],
  found: Found,
  limit: number,
): ChartData {
  const categories = withEmptyPeriods(distinct(found.categories), levels[0]!, limit)
  const cells = new Map(found.groups.map((group) => [JSON.stringify(group.keys.map(identify)), group]))
  const seriesOf = (rest: QueryValue[]) =>
    measures.map((measure): Series => ({
      key: rest[0],
      measure,
      groups: categories.map((category) => cells.get(JSON.stringify([category, ...rest].map(identify)))),
    }))
  return { levels, categories, series: found.seriesKeys?.flatMap((key) => seriesOf([key])) ?? seriesOf([]) }
}
