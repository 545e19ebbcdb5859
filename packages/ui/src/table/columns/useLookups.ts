import { computed, onScopeDispose, shallowRef } from 'vue'
import { hasLookup, injectLookupService, type LookupSource, resolveLookup } from '../../editor/lookup.ts'
import { isPromise } from '../../form/model/values.ts'
import type { Option } from '../../select/options.ts'
import type { Row } from '../inputs.ts'
import { NO_ROW, READS_ROW } from './no-row.ts'

export interface ColumnLookup {
  /** The choices that all rows share. */
  options: readonly Option[] | undefined
  optionsFor: ((row: Row) => readonly Option[] | undefined) | undefined
}

const NO_LOOKUP: ColumnLookup = { options: undefined, optionsFor: undefined }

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
    const arrived = shallowRef(NO_LOOKUP)
    let request: AbortController | undefined
    const immediate = computed(() => {
      request?.abort()
      const { signal } = (request = new AbortController())
      try {
        const found = resolveLookup(item, NO_ROW, { signal, service })
        if (!isPromise(found)) return { ...NO_LOOKUP, options: found }
        found.then(
          (options) => signal.aborted || (arrived.value = { ...NO_LOOKUP, options }),
          (error) => signal.aborted || error === READS_ROW || onError(error),
        )
        return undefined
      } catch (error) {
        if (error === READS_ROW) return perRow(item)
        throw error
      }
    })
    return { read: () => immediate.value ?? arrived.value, abort: () => request?.abort() }
  }

  return (item) => {
    if (!hasLookup(item)) return NO_LOOKUP
    const sources = [item.lookup, item.lookupService, JSON.stringify(item.lookupData)]
    const key = `${item.field} ${item.lookupKey}`
    const known = entries.get(key)
    if (known?.sources.every((source, index) => source === sources[index])) return known.read()
    const entry = { sources, ...createEntry(item) }
    entries.set(key, entry)
    return entry.read()
  }
}
