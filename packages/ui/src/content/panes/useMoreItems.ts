import { onMounted, onScopeDispose, type Ref, shallowRef, toRaw, watch } from 'vue'
import { reasonOf } from '../../foundation/dom/failure-reason.ts'
import type { Awaitable } from '../../foundation/types.ts'

export type ItemLoader<T> = (offset: number, context: { signal: AbortSignal }) => Awaitable<readonly T[]>

/** Adds to `items` while `isWanted`, one request at a time, until an answer holds nothing new. */
export function useMoreItems<T>(
  items: Ref<readonly T[]>,
  load: () => ItemLoader<T> | undefined,
  isWanted: () => boolean,
  newOnes: (page: readonly T[]) => readonly T[],
) {
  const status = shallowRef<'idle' | 'loading' | 'failed' | 'done'>('idle')
  const reason = shallowRef('')
  let request: AbortController | undefined
  let own: readonly T[] | undefined
  /** How many rows were dropped as repeats. The server has counted them. */
  let repeats = 0

  async function ask() {
    const { signal } = (request = new AbortController())
    status.value = 'loading'
    try {
      const page = await load()!(items.value.length + repeats, { signal })
      if (signal.aborted) return
      if (!Array.isArray(page)) throw new TypeError('`load` must give a list of rows.')
      const added = newOnes(page)
      repeats += page.length - added.length
      // It turns idle once the rows have come back, so an app that refuses them is not asked without end.
      if (added.length) items.value = own = [...items.value, ...added]
      status.value = 'done'
    } catch (error) {
      if (signal.aborted) return
      reason.value = reasonOf(error) ?? ''
      status.value = 'failed'
    }
  }

  // The list is followed by its rows and not by itself, since a template may make it anew on each render.
  watch(
    [() => items.value.length, () => items.value[0], () => items.value],
    ([length, first, list], before) => {
      if (length && length === before[0] && first === before[1]) return
      if (toRaw(list) !== own) repeats = 0
      request?.abort()
      status.value = 'idle'
    },
  )
  onMounted(() =>
    watch(
      () => [load() && status.value === 'idle' && isWanted(), items.value],
      ([isDue]) => isDue && ask(),
      { immediate: true, flush: 'post' },
    ),
  )
  onScopeDispose(() => request?.abort())

  return { status, reason, retry: ask }
}
