import {
  createQuery,
  fromSearchParams,
  type ParseQueryOptions,
  QueryError,
  type QueryPageOptions,
  type SearchParamsOptions,
  toSearchParams,
} from '@strapvue/query'
import { isQueryParam } from '@strapvue/query/formats/url.ts'
import { type Ref, ref, watch } from 'vue'
import { useAddressBar } from './address-bar.ts'

/** How `useUrlQuery` reads and writes the address. */
export interface UrlQueryOptions extends SearchParamsOptions, ParseQueryOptions {
  /** Whether a change replaces the history entry, as by default, or adds one that Back undoes. */
  history?: 'replace' | 'push'
  /** Called when a link cannot be read. The query then falls back to the defaults. */
  onError?: (error: QueryError) => void
}

/**
 * A query that lives in the page's address: bind it with `v-model:query`. It uses vue-router where the app has
 * it, on the server too, and the History API otherwise. Other parameters are left alone.
 */
export function useUrlQuery(options: UrlQueryOptions = {}): Ref<QueryPageOptions> {
  const address = useAddressBar()
  const textOf = (query: QueryPageOptions) => String(toSearchParams(query, options))

  function read(): QueryPageOptions {
    try {
      return fromSearchParams(
        new URLSearchParams(address.read().map(([name, value]) => [name, value ?? ''])),
        options,
      )
    } catch (error) {
      if (!(error instanceof QueryError)) throw error
      options.onError?.(error)
      return createQuery(options.defaults)
    }
  }

  const query = ref(read()) as Ref<QueryPageOptions>
  let inAddress = textOf(query.value)
  let pendingWrites = 0

  watch(
    () => textOf(query.value),
    async (text) => {
      if (text === inAddress) return
      inAddress = text
      const params = address.read()
      // Parameters such as `tz` are the app's, unless the address or the new query is of version 2.
      const versions = [...params, ...new URLSearchParams(text)].filter(
        ([name]) => name === `${options.prefix ?? ''}qv`,
      )
      const version = options.version === 2 && versions.some(([, value]) => value === '2') ? 2 : 1
      const others = params.filter(([name]) => !isQueryParam(name, options, version))
      pendingWrites++
      try {
        await address.write([...others, ...new URLSearchParams(text)], options.history ?? 'replace')
      } finally {
        pendingWrites--
      }
    },
  )

  address.onChange(() => {
    // An earlier write that lands late must not undo a later change.
    if (pendingWrites) return
    const next = read()
    inAddress = textOf(next)
    if (inAddress !== textOf(query.value)) query.value = next
  })

  return query
}
