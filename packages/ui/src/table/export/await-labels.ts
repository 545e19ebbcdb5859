import { READS_ROW } from '../columns/no-row.ts'
import type { Column } from '../columns/resolve-column.ts'
import type { Row } from '../inputs.ts'
import type { OutputSource } from './batches.ts'

/** Waits for the columns' lookups, as a file or a sheet cannot get its labels later. It fails if one does. */
export const awaitLabels = (columns: readonly Column[], signal: AbortSignal) =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted()
    signal.addEventListener('abort', () => reject(signal.reason), { once: true })
    const waits = columns.map(({ lookup, loadLookup }) =>
      lookup ? undefined : loadLookup?.().catch((error) => error === READS_ROW || reject(error)),
    )
    void Promise.all(waits).then(resolve)
  })

/** Sends the deletes that still wait, and gives a function that waits for the labels of some rows' references. */
export async function linkForOutput(
  { props, link, query, columns: { all } }: OutputSource,
  columns: readonly Column[],
) {
  const grouped = all.value.filter(({ field }) => query().groupBy?.some((level) => level.field === field))
  const fields = [...columns, ...grouped].filter(({ reference }) => reference).map(({ field }) => field)
  const linked = props.source || fields.length ? await link() : undefined
  await linked?.settle()
  return (rows: readonly Row[]) => linked?.loadLabels(rows, fields)
}
