import { READS_ROW } from '../columns/no-row.ts'
import type { Column } from '../columns/resolve-column.ts'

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
