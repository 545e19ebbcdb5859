import { onScopeDispose, ref, shallowReactive, shallowRef, watch } from 'vue'
import type { Row } from '../inputs.ts'
import { createLane, type Lane } from './request-lane.ts'
import type { RowSource } from './row-source.ts'
import type { Summary } from './server-request.ts'
import type { ServerOptions } from './useServerPage.ts'

const MIN_BLOCK_SIZE = 100
const MAX_KEPT_BLOCKS = 50
// Dragging the scrollbar passes many blocks that nobody reads.
const SCROLL_PAUSE = 60

interface BlockOptions {
  usesCursors: () => boolean
  /** Open tree rows shift the rows below them, so their blocks have to stay. */
  keepsAll: () => boolean
}

/** Virtual scrolling over a server: fetches the blocks on screen, and forgets those far from it. */
export function useServerBlocks(
  { query, fetch, revisions, isActive, setting, onRows, reportError }: ServerOptions,
  { usesCursors, keepsAll }: BlockOptions,
): RowSource {
  const blocks = shallowReactive(new Map<number, { items: Row[]; next?: string; revision: number }>())
  const lanes = new Map<number, { lane: Lane; revision: number }>()
  const busy = shallowReactive(new Set<number>())
  const summary = shallowRef<Summary & { revision: number }>()
  const failure = shallowRef<{ error: unknown }>()
  const version = ref(0)
  const blockSize = () => Math.max(MIN_BLOCK_SIZE, query.current.value.pageItems)
  let onScreen = [0]
  let timer: ReturnType<typeof setTimeout> | undefined

  function forgetDistantBlocks() {
    if (keepsAll()) return
    const distance = (block: number) => Math.abs(block - onScreen[0]!)
    const nearestFirst = [...blocks.keys()].sort((a, b) => distance(a) - distance(b))
    for (const block of nearestFirst.slice(MAX_KEPT_BLOCKS)) blocks.delete(block)
  }

  async function fetchBlock(block: number, signal: AbortSignal) {
    const [pageItems, revision] = [blockSize(), revisions.all]
    const startIndex = block * pageItems
    const asked = { ...query.current.value, pageIndex: block + 1, pageItems, startIndex }
    const earlier = blocks.get(block - 1)
    const cursor = block ? (earlier?.revision === revision ? earlier.next : undefined) : ''
    const request = usesCursors() ? { ...asked, after: cursor } : asked
    const known = blocks.size && summary.value?.revision === revision ? summary.value : undefined
    let result = await fetch(request, signal, known)
    const isShort = () => result.items.length < Math.min(pageItems, result.total - startIndex)
    // Rows may have come or gone since the count was taken, or the cursor made.
    if (isShort() && (result.isSummaryKept || request.after)) result = await fetch(asked, signal)
    if (isShort()) {
      throw new RangeError(
        `Strapvue: \`load\` gave ${result.items.length} of the ${pageItems} rows that were asked for.`,
      )
    }
    return { ...result, asked, revision }
  }

  const laneFor = (block: number) =>
    createLane({
      ask: (signal) => fetchBlock(block, signal),
      onAnswer({ items, next, total, aggregates, asked, revision }) {
        blocks.set(block, { items, next, revision })
        if (revision >= (summary.value?.revision ?? 0)) summary.value = { total, aggregates, revision }
        if (onScreen.every((other) => blocks.get(other)?.revision === revision)) failure.value = undefined
        forgetDistantBlocks()
        onRows(items, asked)
        version.value++
      },
      onFailure(error) {
        failure.value = { error }
        reportError(error)
      },
      onBusy: (isBusy) => busy[isBusy ? 'add' : 'delete'](block),
    })

  function cancelExcept(kept: number[]) {
    clearTimeout(timer)
    for (const [block, { lane }] of lanes) {
      if (kept.includes(block)) continue
      lane.cancel()
      lanes.delete(block)
    }
  }

  function loadMissing() {
    cancelExcept(onScreen)
    if (!isActive()) return
    for (const block of onScreen) {
      const known = lanes.get(block)
      const isAsked = busy.has(block) && known?.revision === revisions.all
      if (isAsked || blocks.get(block)?.revision === revisions.all) continue
      const lane = known?.lane ?? laneFor(block)
      lanes.set(block, { lane, revision: revisions.all })
      lane.send()
    }
  }

  watch(
    [() => revisions.all, query.current, setting, () => revisions.strict, isActive],
    (now, before) => {
      if (now.some((value, index) => index && value !== before[index])) {
        cancelExcept([])
        failure.value = undefined
      }
      // A refresh keeps the old rows, and the scroll position, until the new ones are here.
      if (now[1] !== before[1] || now[2] !== before[2]) blocks.clear()
      if (now[1] !== before[1]) onScreen = [0]
      loadMissing()
    },
    { flush: 'post' },
  )
  loadMissing()
  onScopeDispose(() => cancelExcept([]))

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
    isOutdated: ({ pageIndex }) => !onScreen.includes(pageIndex - 1),
    version: () => version.value,
    aggregates: () => (blocks.size ? summary.value?.aggregates : undefined),
    loading: () => busy.size > 0 || (!summary.value && !failure.value),
    waiting: () => !blocks.size && !failure.value,
    failure: () => failure.value,
  }
}
