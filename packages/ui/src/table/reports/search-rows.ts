import { createQuery, type QueryPageOptions } from '@strapvue/query'
import { createRowIndex } from '@strapvue/query/evaluate/row-index.ts'
import { joinFilters } from '@strapvue/query/query.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import { createShownTextSearch } from '../rows/shown-text-search.ts'
import { valueSearch } from '../rows/value-search.ts'

/** The rows that a table's search finds: by their values, or by the text that its cells show. */
export function searchRows(
  rows: readonly Row[],
  search: Pick<QueryPageOptions, 'searchFields'> & { searchText: string },
  fields: Column[],
  { locale, timeZone }: { locale: string; timeZone: string | undefined },
): readonly Row[] {
  const conditions = joinFilters('or', valueSearch(createQuery(search), fields, locale))
  const byValue = createRowIndex(rows, { fields, locale, timeZone })(conditions).unsorted()
  const isShown = createShownTextSearch(rows, fields, locale)(search.searchText, search.searchFields)
  if (!isShown) return byValue
  const found = new Set(conditions && byValue)
  return rows.filter((row, index) => found.has(row) || isShown(index))
}
