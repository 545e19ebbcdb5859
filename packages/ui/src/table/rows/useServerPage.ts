import { clampPage, type QueryPageOptions, type QueryResult } from '@strapvue/query'
import { firstRowIndex } from '@strapvue/query/query.ts'
import { onScopeDispose, ref, shallowRef, watch } from 'vue'
import type { ReportError, Row } from '../inputs.ts'
import { describeRows, type TableQuery } from '../state/useTableQuery.ts'
import { createLane } from './request-lane.ts'
import type { Revisions, RowSource } from './row-source.ts'
import type { Fetch } from './server-request.ts'

export interface ServerOptions {
  query: TableQuery
  fetch: Fetch
  revisions: Revisions
  isActive: () => boolean
  /** Changes when the same query would be sent differently. */
  setting: () => unknown
  onRows: (rows: Row[], asked: QueryPageOptions) => void
  reportError: ReportError
}

/** One request per query. The newest wins, and the last rows stay on screen until it answers. */
export function useServerPage(
  { query, fetch, revisions, isActive, setting, onRows, reportError }: ServerOptions,
  initial: QueryResult<Row> | undefined,
) {
  const subject = () => `${revisions.all} ${setting()} ${describeRows(query.current.value)}`
  const shown = shallowRef(initial && { result: initial, asked: query.current.value, subject: subject() })
  const failure = shallowRef<{ error: unknown }>()
  const loading = ref(!initial)
  let isFirst = true

  function accept(answer: NonNullable<typeof shown.value>) {
    const { result, asked } = (shown.value = answer)
    failure.value = undefined
    onRows(result.items, asked)
    const pageIndex = clampPage(asked.pageIndex, result.total, asked.pageItems)
    if (pageIndex < asked.pageIndex) query.update({ pageIndex })
  }

  const lane = createLane({
    async ask(signal) {
      const question = { asked: query.current.value, subject: subject() }
      const { asked } = question
      const known = shown.value?.subject === question.subject ? shown.value.result : undefined
      const result = await fetch(asked, signal, known)
      // A page of another length than the kept total promises shows that total to be out of date.
      const isOutdated =
        result.isSummaryKept &&
        result.items.length !== Math.min(asked.pageItems, result.total - firstRowIndex(asked))
      return { ...question, result: isOutdated ? await fetch(asked, signal) : result }
    },
    onAnswer: accept,
    onFailure(error) {
      failure.value = { error }
      reportError(error)
    },
    onBusy: (isBusy) => (loading.value = isBusy),
  })

  function load() {
    if (!isActive()) return lane.cancel()
    const isAnswered = isFirst && shown.value?.asked === query.current.value && !revisions.all
    isFirst = false
    if (isAnswered) accept(shown.value!)
    else lane.send()
  }

  // After rendering, so that a refresh and a page change that went through the parent make one request.
  watch(
    [() => revisions.all, query.current, () => revisions.strict, setting, isActive],
    (now, before) => {
      if (now.some((value, index) => index && value !== before[index])) {
        lane.cancel()
        failure.value = undefined
      }
      load()
    },
    { flush: 'post' },
  )
  onScopeDispose(lane.cancel)

  const isAnswered = () => shown.value?.asked === query.current.value
  // The rows of an earlier query would pass for the answer to the one that failed.
  const result = () => (failure.value && !isAnswered() ? undefined : shown.value?.result)
  const items = () => result()?.items ?? []
  const rows: RowSource = {
    total: () => shown.value?.result.total ?? 0,
    count: () => items().length,
    slice: (start, end) => items().slice(start, end),
    loaded: () => [...items().entries()],
    version: result,
    aggregates: () => result()?.aggregates,
    loading: () => loading.value,
    waiting: () => !isAnswered() && !failure.value,
    failure: () => failure.value,
  }
  return {
    ...rows,
    clear: () => (shown.value = undefined),
    /** For a server, where no watcher runs. */
    async prefetch() {
      const asked = query.current.value
      shown.value = { result: await fetch(asked, new AbortController().signal), asked, subject: subject() }
      loading.value = false
      return shown.value.result
    },
  }
}
