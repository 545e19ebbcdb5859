import { effectScope, type Ref, shallowRef, watch } from 'vue'
import type { RowSource } from './row-source.ts'

/** A source whose code loads when it is first wanted. Until then it has no rows, and is busy or has failed. */
export function useLazySource(
  /** Falsy while it is not wanted. After a failure, a new value tries again. */
  attempt: () => unknown,
  load: () => Promise<() => RowSource>,
): Readonly<Ref<RowSource>> {
  const scope = effectScope()
  const failure = shallowRef<{ error: unknown }>()
  const isBusy = () => !failure.value
  const absent: RowSource = {
    total: () => 0,
    count: () => 0,
    slice: () => [],
    loaded: () => [],
    version: () => 0,
    aggregates: () => undefined,
    loading: isBusy,
    waiting: isBusy,
    failure: () => failure.value,
  }
  const source = shallowRef(absent)

  watch(attempt, async (isWanted) => {
    if (!isWanted || source.value !== absent) return
    failure.value = undefined
    try {
      const create = await load()
      if (scope.active && source.value === absent) source.value = scope.run(create)!
    } catch (error) {
      failure.value = { error }
    }
  })
  return source
}
