import { chunksOf } from '@strapvue/data/limits.ts'
import type { AnySource, Row, SourceContext } from '@strapvue/data/source.ts'
import { createQuery, type Filter, type QueryValue } from '@strapvue/query/query.ts'

// Within a server's default limits on values, page size and bytes.
const VALUES_PER_QUERY = 100
const PAGE_ITEMS = 500

async function listAll(source: AnySource, filter: Filter, context: SourceContext, pages = Infinity) {
  const records: Row[] = []
  for (let pageIndex = 1; pageIndex <= pages; pageIndex++) {
    const { items, total } = await source.list(
      createQuery({ filter, pageIndex, pageItems: PAGE_ITEMS }),
      context,
    )
    records.push(...(items as Row[]))
    if (!items.length || records.length >= total) break
  }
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
  return type === 'text' ? listAll(source, { logic: 'or', filters }, context, 4) : []
}
