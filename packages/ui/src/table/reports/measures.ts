import type { Aggregate, AggregateItem, QueryGroup, QueryValue } from '@strapvue/query'
import { type Column, resolveColumn } from '../columns/resolve-column.ts'
import type { Report } from './useReport.ts'

/** A figure that a pivot or a chart shows. Without a `field` it is the number of rows. */
export interface Measure {
  /** Path of the field. */
  field?: string
  /** What is computed. By default the field's own `aggregate`, or else the sum. */
  aggregate?: Aggregate
  /** Its name. By default it is made of the aggregate and the field's label. */
  label?: string
}

export interface BoundMeasure {
  label: string
  item?: AggregateItem
  /** A column of such figures, for their text and their format in a file. */
  column: Column
  of: (group: QueryGroup | undefined) => QueryValue | undefined
}

export function bindMeasures(
  measures: readonly Measure[] | undefined,
  { t, columnOf, config }: Report,
): BoundMeasure[] {
  const context = {
    locale: config.locale,
    timeZone: config.timeZone,
    yes: t('yes'),
    no: t('no'),
    isLocal: false,
  }
  return (measures?.length ? measures : [{}]).map(({ field, aggregate: given, label }: Measure, index) => {
    if (field === undefined) {
      const column = resolveColumn(
        { field: 'count', aggregate: 'count' },
        { ...context, inferredType: 'integer' },
      )
      return { label: label ?? t('count'), column, of: (group) => group?.count }
    }
    const own = columnOf(field)
    if (!own) throw new TypeError(`Strapvue: "${field}" is not among the fields.`)
    const aggregate = given ?? own.aggregate ?? 'sum'
    const name = `figure${index}`
    return {
      label: label ?? t('figureOf', { aggregate: t(aggregate), column: own.label }),
      item: { name, field, aggregate },
      column: resolveColumn(
        { ...own.definition, type: own.type, aggregate },
        { ...context, options: own.lookup, inferredType: own.type },
      ),
      of: (group) => group?.aggregates?.[name],
    }
  })
}

export const aggregatesFor = (measures: readonly BoundMeasure[]): AggregateItem[] =>
  measures.flatMap(({ item }) => item ?? [])
