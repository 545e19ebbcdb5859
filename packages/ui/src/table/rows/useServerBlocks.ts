import type { QueryResult } from '@strapvue/query'
import { onScopeDispose, type Ref, shallowReactive, shallowRef, watch } from 'vue'
import type { TableSetup } from '../context.ts'
import type { TableQuery } from '../state/useTableQuery.ts'
import type { Row, RowSource } from './row-source.ts'
import { batchesOf, type Fetch } from './server-request.ts'

const MIN_BLOCK_SIZE = 100
const MAX_KEPT_BLOCKS = 50
// Dragging the scrollbar passes many blocks that nobody reads.
const SCROLL_PAUSE = 60

/** Virtual scrolling over a server: fetches the blocks on screen, and forgets those far from it. */
export function useServerBlocks(
  { props, reportError }: TableSetup,
  query: TableQuery,
  fetch: Fetch,
  revision: Ref<number>,
  isActive: () => boolean,
): RowSource {
  const blocks = shallowReactive(new Map<number, { items: Row[]; revision: number }>())
  const requests = shallowReactive(new Map<number, AbortController>())
  const summary = shallowRef<Omit<QueryResult<Row>, 'items'>>()
  const failure = shallowRef<{ error: unknown }>()
  const blockSize = () => Math.max(MIN_BLOCK_SIZE, query.current.value.pageItems)
  let onScreen = [0]
  let timer: ReturnType<typeof setTimeout> | undefined

  function forgetDistantBlocks() {
    // Open tree rows shift the rows below them, so their blocks have to stay.
    if (props.childrenField || props.loadChildren) return
    const distance = (block: number) => Math.abs(block - onScreen[0]!)
    const nearestFirst = [...blocks.keys()].sort((a, b) => distance(a) - distance(b))
    for (const block of nearestFirst.slice(MAX_KEPT_BLOCKS)) blocks.delete(block)
  }

  async function loadBlock(block: number) {
    const request = new AbortController()
    const pageItems = blockSize()
    const startIndex = block * pageItems
    requests.set(block, request)
    try {
      const { items, ...rest } = await fetch(
        { ...query.current.value, pageIndex: block + 1, pageItems, startIndex },
        request.signal,
      )
      if (items.length < Math.min(pageItems, rest.total - startIndex)) {
        throw new RangeError(
          `Strapvue: \`load\` gave ${items.length} of the ${pageItems} rows that were asked for.`,
        )
      }
      blocks.set(block, { items, revision: revision.value })
      summary.value = rest
      forgetDistantBlocks()
    } catch (error) {
      if (request.signal.aborted) return
      failure.value = { error }
      reportError(error)
    }
    requests.delete(block)
  }

  function abortExcept(kept: number[]) {
    clearTimeout(timer)
    for (const [block, request] of requests) {
      if (kept.includes(block)) continue
      request.abort()
      requests.delete(block)
    }
  }

  function loadMissing() {
    abortExcept(onScreen)
    if (!isActive() || failure.value) return
    for (const block of onScreen) {
      if (!requests.has(block) && blocks.get(block)?.revision !== revision.value) void loadBlock(block)
    }
  }

  watch(
    [query.current, revision, isActive],
    ([current], [previous]) => {
      abortExcept([])
      failure.value = undefined
      // A refresh keeps the old rows, and the scroll position, until the new ones are here.
      if (current !== previous) {
        blocks.clear()
        onScreen = [0]
      }
      loadMissing()
    },
    { flush: 'post' },
  )
  onScopeDispose(() => abortExcept([]))

  const total = () => summary.value?.total ?? 0
  const count = () => (failure.value && !blocks.size ? 0 : total())
  return {
    total,
    count,
    slice: (start, end) =>
      Array.from({ length: Math.min(end, count()) - start }, (_, step) => {
        return blocks.get(Math.floor((start + step) / blockSize()))?.items[(start + step) % blockSize()]
      }),
    loaded: () =>
      [...blocks]
        .sort(([a], [b]) => a - b)
        .flatMap(([block, { items }]) =>
          items.map((row, step): [number, Row] => [block * blockSize() + step, row]),
        )
        .filter(([position]) => position < total()),
    show(first, last) {
      const start = Math.floor(first / blockSize())
      const next = Array.from(
        { length: Math.floor(last / blockSize()) - start + 1 },
        (_, step) => start + step,
      )
      if (String(next) === String(onScreen)) return
      onScreen = next
      failure.value = undefined
      clearTimeout(timer)
      timer = setTimeout(loadMissing, SCROLL_PAUSE)
    },
    aggregates: () => (blocks.size ? summary.value?.aggregates : undefined),
    loading: () => requests.size > 0 || (!summary.value && !failure.value),
    failure: () => failure.value,
    batches: batchesOf(fetch, () => query.current.value),
  }
}
