import { clampPage } from '@strapvue/query'
import { onScopeDispose, type Ref, ref, shallowRef, watch } from 'vue'
import type { TableSetup } from '../context.ts'
import type { TableQuery } from '../state/useTableQuery.ts'
import type { RowSource } from './row-source.ts'
import { batchesOf, type Fetch } from './server-request.ts'

/** One request per query. The newest wins, and the last rows stay on screen until it answers. */
export function useServerPage(
  { props, reportError }: TableSetup,
  query: TableQuery,
  fetch: Fetch,
  revision: Ref<number>,
  isActive: () => boolean,
): RowSource {
  const result = shallowRef(props.initialResult)
  const failure = shallowRef<{ error: unknown }>()
  const loading = ref(!result.value)
  let answered = result.value && query.current.value
  let request: AbortController | undefined

  async function load() {
    request?.abort()
    if (!isActive()) return
    const asked = query.current.value
    const isAnswered = answered === asked && !revision.value
    answered = undefined
    const { signal } = (request = new AbortController())
    failure.value = undefined
    try {
      if (!isAnswered) {
        loading.value = true
        result.value = await fetch(asked, signal)
      }
      const pageIndex = clampPage(asked.pageIndex, result.value!.total, asked.pageItems)
      if (pageIndex < asked.pageIndex) query.update({ pageIndex })
    } catch (error) {
      if (signal.aborted) return
      failure.value = { error }
      reportError(error)
    }
    loading.value = false
  }

  // After rendering, so that a refresh and a page change that went through the parent make one request.
  watch([query.current, revision, isActive], load, { flush: 'post' })
  onScopeDispose(() => request?.abort())

  // The rows of an earlier query would pass for the answer to the one that failed.
  const items = () => (failure.value ? [] : (result.value?.items ?? []))
  return {
    total: () => result.value?.total ?? 0,
    count: () => items().length,
    slice: (start, end) => items().slice(start, end),
    loaded: () => [...items().entries()],
    aggregates: () => (failure.value ? undefined : result.value?.aggregates),
    loading: () => loading.value,
    failure: () => failure.value,
    batches: batchesOf(fetch, () => query.current.value),
  }
}
