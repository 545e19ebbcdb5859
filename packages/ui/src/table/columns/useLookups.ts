import { computed, onScopeDispose, shallowRef } from 'vue'
import {
  hasLookup,
  injectLookupService,
  type LookupSource,
  resolveLookup,
} from '../../forms/editor/lookup.ts'
import { isPromise } from '../../forms/form/model/values.ts'
import type { Option } from '../../forms/select/options.ts'
import type { Row } from '../inputs.ts'
import { NO_ROW, READS_ROW } from './no-row.ts'

export interface ColumnLookup {
  /** The choices that all rows share. */
  options?: readonly Option[]
  /** The choices for one row, where they depend on it. */
  optionsFor?: (row: Row) => readonly Option[] | undefined
  /** Waits for choices that come later, and asks again if they failed. */
  loadLookup?: () => Promise<unknown>
}

/** Returns a function that gives a column's choices. Each source is asked once, and not once per row. */
export function useLookups(
  onError: (error: unknown) => void,
): (item: LookupSource<Row> & { field: string }) => ColumnLookup {
  const service = injectLookupService()
  const entries = new Map<string, { sources: unknown[]; read: () => ColumnLookup; abort: () => void }>()
  onScopeDispose(() => entries.forEach((entry) => entry.abort()))

  function perRow(item: LookupSource<Row>): ColumnLookup {
    let isAsync = false
    const optionsFor = (row: Row) => {
      if (isAsync) return undefined
      const request = new AbortController()
      const found = resolveLookup(item, row, { signal: request.signal, service })
      if (!isPromise(found)) return found
      // A request for every row would flood the server, so such a column shows its values.
      isAsync = true
      found.catch(() => {})
      request.abort()
      return undefined
    }
    return { options: undefined, optionsFor }
  }

  function createEntry(item: LookupSource<Row>) {
    const arrived = shallowRef<Option[]>()
    let request: AbortController | undefined
    const immediate = computed((): ColumnLookup => {
      request?.abort()
      const { signal } = (request = new AbortController())
      try {
        const ask = () => resolveLookup(item, NO_ROW, { signal, service })
        const found = ask()
        if (!isPromise(found)) return { options: found }
        let latest = found
        const take = (options: Option[]) => signal.aborted || (arrived.value = options)
        found.then(take, (error) => signal.aborted || error === READS_ROW || onError(error))
        return { loadLookup: () => (latest = latest.catch(ask)).then(take) }
      } catch (error) {
        if (error === READS_ROW) return perRow(item)
        throw error
      }
    })
    return { read: () => ({ options: arrived.value, ...immediate.value }), abort: () => request?.abort() }
  }

  return (item) => {
    if (!hasLookup(item)) return {}
    const sources = [item.lookup, item.lookupService, JSON.stringify(item.lookupData)]
    const key = `${item.field} ${item.lookupKey}`
    const known = entries.get(key)
    if (known?.sources.every((source, index) => source === sources[index])) return known.read()
    const entry = { sources, ...createEntry(item) }
    entries.set(key, entry)
    return entry.read()
  }
}
