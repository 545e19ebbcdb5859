import type { QueryPageOptions } from '@strapvue/query'
import type { Config } from '../../general/config/config.ts'
import { withoutGroups } from '../groups/without-groups.ts'
import type { Row } from '../inputs.ts'
import type { KeyOf } from '../rows/row-source.ts'
import { serverPages } from '../../foundation/server-pages.ts'
import type { Answer } from '../rows/server-request.ts'
import type { TableRows } from '../rows/useRows.ts'
import { allTableMessages } from '../useAllTableMessages.ts'

interface ServerSource {
  props: { queryVersion?: 1 | 2 }
  rows: Pick<TableRows, 'fetch' | 'keyOf'>
  query: () => QueryPageOptions
  config: Config
  warn: (text: string) => void
}

/** Notices a row that comes on two pages. Keys that repeat within a page tell nothing. */
function watchForRepeats(keyOf: KeyOf) {
  const seen = new Set<unknown>()
  let areUnique = true
  let hasRepeat = false
  return {
    add(page: readonly Row[]) {
      const keys = page.map(keyOf).filter((key) => key != null)
      areUnique &&= new Set(keys).size === keys.length
      hasRepeat ||= keys.some((key) => seen.has(key))
      for (const key of keys) seen.add(key)
    },
    hasAny: () => areUnique && hasRepeat,
  }
}

/** Every page of the query. It fails if they hold fewer rows than the server counted. */
export async function* serverBatches(
  { props, rows, query, config, warn }: ServerSource,
  size: number,
  signal: AbortSignal,
) {
  const t = allTableMessages(config)
  const asked = { ...withoutGroups(query()), startIndex: undefined }
  const repeats = watchForRepeats(rows.keyOf)
  const totals = new Set<number>()
  let after = props.queryVersion === 2 ? '' : undefined
  let answer: Answer | undefined
  let received = 0
  const pages = serverPages(
    size,
    (page): Promise<Answer> => rows.fetch({ ...asked, ...page, after }, signal, answer),
    ({ items }) => items,
  )
  for await (answer of pages) {
    const { items, total, next } = answer
    // An empty page often comes with a total of 0, which must not undo what was counted before.
    if (items.length || !totals.size) totals.add(total)
    received += items.length
    repeats.add(items)
    yield answer
    const hasCursor = after !== undefined && next !== undefined
    // A server that gives no cursor after its first page is read by pages instead.
    if (!items.length || (!hasCursor && (after || received >= total))) break
    after = hasCursor ? next : undefined
  }
  // Rows may have gone since they were counted.
  if (received < Math.min(...totals) && answer?.isSummaryKept)
    totals.add((await rows.fetch({ ...asked, pageIndex: 1, pageItems: 1 }, signal)).total)
  const total = Math.min(...totals)
  if (received < total) throw new RangeError(t('rowsMissing', { count: received, total }))
  if (repeats.hasAny() || (!after && totals.size > 1)) warn(t('rowsShifted'))
}
