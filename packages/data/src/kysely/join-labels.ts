import { createQuery, QueryError, type QueryField, type QueryPageOptions } from '@strapvue/query'
import type { AnySelect, Sql } from '@strapvue/query/kysely/dialect.ts'
import { sql } from 'kysely'
import type { LabelUse } from '../engine/labels.ts'
import { keyOfRecord } from '../keys.ts'
import type { SourceContext } from '../source.ts'
import type { Db } from './options.ts'

/** On a `sqlSource`: how another can join its labels. */
export const LABELS = Symbol.for('strapvue.labels')

export interface Joinable {
  database: object
  /** The rows in scope, as `svkey` and `svlabel`. */
  select: (label: string) => Promise<AnySelect | undefined>
}

export const databaseOf = (db: Db): object => db.getExecutor().adapter

const MAX_FOUND = 1000

/** Where a join cannot be had, the other source is searched first, and its matches stand in as choices. */
async function searchApart({ standIn, field, target }: LabelUse, text: string, context: SourceContext) {
  const query = createQuery({
    searchText: text,
    searchFields: [field.reference!.label],
    pageItems: MAX_FOUND,
  })
  const { items, total } = await target.list(query, { signal: context.signal })
  if (total > items.length)
    throw new QueryError(
      'searchText',
      `it matches more than ${MAX_FOUND} of the records that "${field.field}" refers to`,
    )
  const lookup = items.map((record) => ({ value: keyOfRecord(target, record), label: text }))
  return { ...standIn, type: field.type ?? 'text', lookup }
}

/** The fields, columns and joins that supply the labels which a query sorts by or searches. */
export async function joinLabels(
  db: Db,
  query: QueryPageOptions,
  labels: LabelUse[],
  valueOf: (name: string) => Sql,
  context: SourceContext,
) {
  const fields: QueryField[] = []
  const columns: Record<string, string | Sql> = {}
  const joins: ((select: AnySelect) => AnySelect)[] = []
  for (const use of labels) {
    const { standIn, field, target, isSorted } = use
    const joinable = (target as { [LABELS]?: Joinable })[LABELS]
    const isNear = joinable?.database === databaseOf(db) && field.type !== 'list'
    const labelled = isNear && (await joinable.select(field.reference!.label))
    if (!labelled && isSorted)
      throw new QueryError(
        'sort',
        `"${field.field}" can be sorted by its label only if both are tables of one database`,
      )
    const alias = `${standIn.field}of`
    fields.push(labelled ? standIn : await searchApart(use, query.searchText!.trim(), context))
    columns[standIn.field] = labelled ? `${alias}.svlabel` : valueOf(field.field)
    if (labelled)
      joins.push(
        (select) =>
          select.leftJoin(labelled.as(alias), (join) =>
            join.on(sql<boolean>`${sql.ref(`${alias}.svkey`)} = ${valueOf(field.field)}`),
          ) as AnySelect,
      )
  }
  return {
    fields,
    columns,
    join: (select: AnySelect) => joins.reduce((joined, join) => join(joined), select),
  }
}
