import { chunksOf } from '@strapvue/data/limits.ts'
import type { AnySource, Row, SourceContext } from '@strapvue/data/source.ts'
import { createQuery, type Filter, type QueryValue } from '@strapvue/query/query.ts'
import { serverPages } from '../foundation/server-pages.ts'

// Within a server's default limits on values, page size and bytes.
const VALUES_PER_QUERY = 100
const PAGE_ITEMS = 500
const MAX_LIKE = 2000

async function listAll(source: AnySource, filter: Filter, context: SourceContext, limit = Infinity) {
  const records: Row[] = []
  const pages = serverPages(
    PAGE_ITEMS,
    async (page) => source.list(createQuery({ filter, ...page }), context),
    ({ items }) => items,
  )
  for await (const { items, total } of pages)
    if (records.push(...(items as Row[])) >= Math.min(total, limit)) break
  return records
}

/** The records whose field holds one of these values. */
export async function findRecords(
  source: AnySource,
  field: string,
  values: readonly unknown[],
  context: SourceContext,
) {
  const found: Row[][] = []
  for (const chunk of chunksOf(values as QueryValue[], VALUES_PER_QUERY))
    found.push(await listAll(source, { field, action: 'in', value: chunk }, context))
  return found.flat()
}

/** Records whose text may be one of these but for case and accents, which only the text actions ignore. */
export function findRecordsLike(
  source: AnySource,
  field: string,
  texts: readonly string[],
  context: SourceContext,
) {
  const type = source.fields?.find((other) => other.field === field)?.type ?? 'text'
  const filters = texts.map((value): Filter => ({
    logic: 'and',
    filters: [
      { field, action: 'startsWith', value },
      { field, action: 'endsWith', value },
    ],
  }))
  return type === 'text' ? listAll(source, { logic: 'or', filters }, context, MAX_LIKE) : []
}
