import type { QueryPageOptions } from '@strapvue/query'
import { nextTick, onMounted, type Ref, ref, watch } from 'vue'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf } from '../inputs.ts'
import type { TableState } from '../types.ts'
import { isCurrentVersion, readState } from './table-state.ts'
import { describeQuery, type TableQuery } from './useTableQuery.ts'

/** Storage can be blocked, full or damaged, and none of that may stop the table. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}

interface SavedStateOptions {
  props: PropsOf<'stateKey' | 'defaultQuery' | 'queryVersion' | 'groupable'>
  models: { query: Ref<QueryPageOptions | undefined>; state: Ref<TableState | undefined> }
  columns: Pick<TableColumns, 'all' | 'searchFields' | 'state'>
  query: Pick<TableQuery, 'current'>
}

/** Keeps layout and query in `localStorage`. The result turns true once the first request may be sent. */
export function useSavedState({ props, models, columns, query }: SavedStateOptions): Readonly<Ref<boolean>> {
  const restored = ref(false)

  async function restoreQuery(json: unknown) {
    const initial = describeQuery(props.defaultQuery ?? {})
    // A query that came from a link, or from the app, says what the user wants now.
    const isUntouched = () => describeQuery(query.current.value) === initial
    if (!isUntouched() || JSON.stringify(json) === initial) return
    const reader = await import('./saved-query.ts').catch(() => undefined)
    const searchKeys = columns.searchFields.value.map(({ field }) => field)
    const saved = reader?.readSavedQuery(json, {
      fields: columns.all.value,
      searchKeys,
      version: props.groupable ? 2 : props.queryVersion,
    })
    if (saved && isUntouched()) models.query.value = saved
  }

  async function restore(key: string | undefined) {
    const saved: unknown = key && attempt(() => JSON.parse(localStorage.getItem(key)!))
    if (isCurrentVersion(saved)) {
      restored.value = false
      models.state.value = readState(saved)
      await restoreQuery(saved.query)
      // A bound model comes back only after the parent has rendered.
      await nextTick()
    }
    restored.value = true
  }

  onMounted(() => restore(props.stateKey))
  watch(() => props.stateKey, restore)
  watch([columns.state, query.current], ([state, current]) => {
    const key = props.stateKey
    if (!key || !restored.value) return
    attempt(() =>
      localStorage.setItem(key, JSON.stringify({ ...state, query: JSON.parse(describeQuery(current)) })),
    )
  })

  return restored
}
