import { GROUP_COUNT, groupFilter, type QueryGroup, type QueryValue } from '@strapvue/query'
import { toNumeric } from '@strapvue/query/values.ts'
import { computed } from 'vue'
import type { Row } from '../table/inputs.ts'
import { aggregatesFor, bindMeasures } from '../table/reports/measures.ts'
import { TooLarge, useReport } from '../table/reports/useReport.ts'
import { type Series, toChartData } from './chart-data.ts'
import type { ChartProps } from './types.ts'

const MAX_CATEGORIES = 1000
const MAX_SERIES = 24

const firstKeys = (groups: readonly QueryGroup[]) => groups.map(({ keys }) => keys[0] ?? null)

/** A chart's figures, with their texts. */
export function useChartData(props: ChartProps<Row>, onError: (error: unknown) => void) {
  const report = useReport(props, onError)
  const { t, keyText, allGroups } = report
  const tooMany = (limit: number) => () => t('tooManyGroups', { limit })

  async function read(signal: AbortSignal) {
    const levels = props.groupBy.map(({ field, bucket }) => ({ field, ...(bucket && { bucket }) }))
    const [axis, split] = levels
    if (!axis || levels.length > 2) throw new TypeError('Strapvue: a chart’s `groupBy` has one level or two.')
    const measures = bindMeasures(props.values, report)
    const aggregates = aggregatesFor(measures)
    const sort =
      props.order && !axis.bucket
        ? [{ field: measures[0]!.item?.name ?? GROUP_COUNT, order: props.order }]
        : []
    const along = { groupBy: [axis], aggregates, sort }
    const limit = axis.bucket ? undefined : props.top
    const some = limit
      ? await report.pageOfGroups(along, { pageIndex: 1, pageItems: Math.min(limit, MAX_CATEGORIES) }, signal)
      : undefined
    const outer = some?.groups ?? (await allGroups(along, MAX_CATEGORIES, tooMany(MAX_CATEGORIES), signal))
    const total = some?.total ?? outer.length
    const filter =
      total > outer.length ? { field: axis.field, action: 'in' as const, value: firstKeys(outer) } : undefined
    const [inner, groups] = split
      ? [
          await allGroups(
            { groupBy: [split], aggregates: [], filter },
            MAX_SERIES,
            tooMany(MAX_SERIES),
            signal,
          ),
          await allGroups(
            { groupBy: levels, aggregates, filter },
            MAX_CATEGORIES * MAX_SERIES,
            tooMany(MAX_CATEGORIES),
            signal,
          ),
        ]
      : [undefined, outer]
    const undrawable = measures.find(({ of }) =>
      groups.some((group) => of(group) != null && toNumeric(of(group)) === undefined),
    )
    if (undrawable)
      throw new TypeError(`Strapvue: "${undrawable.label}" is no number, so it cannot be drawn.`)
    const data = toChartData(
      levels,
      measures,
      { groups, categories: firstKeys(outer), seriesKeys: inner && firstKeys(inner) },
      MAX_CATEGORIES,
    )
    if (data.categories.length > MAX_CATEGORIES) throw new TooLarge(tooMany(MAX_CATEGORIES)())
    // A label that cannot be had says so in its place.
    await report.loadLabels(levels, groups).catch(onError)
    return { ...data, total, shown: outer.length, measureCount: measures.length }
  }

  const state = report.useResult(() => [props.groupBy, props.values, props.order, props.top], read)

  const figures = computed(() => {
    const data = state.value.result
    if (!data) return undefined
    const [axis, split] = data.levels
    const nameOf = ({ key, measure }: Series) =>
      [split && keyText(split, key), (!split || data.measureCount > 1) && measure.label]
        .filter(Boolean)
        .join(' · ')
    return {
      axisName: report.levelText(axis!),
      note: data.total > data.shown ? t('topOf', { count: data.shown, total: data.total }) : undefined,
      categories: data.categories.map((key) => ({ key, name: keyText(axis!, key) })),
      series: data.series.map((series) => ({
        key: series.key,
        name: nameOf(series),
        format: series.measure.column.figureText,
        points: series.groups.map((group, index) => {
          const value = series.measure.of(group) ?? (!group && props.empty === 'zero' ? 0 : null)
          const keys: QueryValue[] = [data.categories[index]!, ...(split ? [series.key ?? null] : [])]
          const number = toNumeric(value)
          return {
            group,
            value: number === undefined ? null : Number(number),
            text: series.measure.column.figureText(value),
            filter: () => groupFilter(data.levels, keys),
          }
        }),
      })),
    }
  })

  // A ring would draw a loss as a share of the same size.
  const refusal = computed(() =>
    props.type === 'doughnut' &&
    figures.value?.series.some(({ points }) => points.some(({ value }) => value! < 0))
      ? new TooLarge(t('negativeShares'))
      : undefined,
  )

  return { report, state, figures, refusal }
}

export type Figures = NonNullable<ReturnType<typeof useChartData>['figures']['value']>
export type Point = Figures['series'][0]['points'][0]
