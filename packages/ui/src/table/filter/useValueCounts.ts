import { keyOfRecord } from '@strapvue/data/keys.ts'
import {
  createQuery,
  type Filter,
  foldText,
  GROUP_COUNT,
  type QueryGroup,
  type QueryValue,
} from '@strapvue/query'
import { isNumeric, isTemporal } from '@strapvue/query/fields.ts'
import { createGrouper } from '@strapvue/query/grouping/group-rows.ts'
import { joinFilters } from '@strapvue/query/query.ts'
import { computed, onScopeDispose, type Ref, shallowRef, watch } from 'vue'
import { parseDigits } from '../../forms/input/number-text.ts'
import { bindSource } from '../../forms/sources/bind-source.ts'
import { useSurroundings } from '../../forms/sources/context.ts'
import type { Column } from '../columns/resolve-column.ts'
import { useTable } from '../context.ts'
import { groupsIn } from '../groups/groups-in.ts'
import { withFieldFilter } from './with-field-filter.ts'

export const MAX_LISTED = 200
const TYPING_PAUSE = 200

/** The most frequent values of a column among the rows that the other filters leave, narrowed by a search. */
export function useValueCounts(
  column: Column,
  search: Ref<string | null>,
  textOf: (key: QueryValue) => string,
) {
  const { props, config, query, rows } = useTable()
  const surroundings = useSurroundings()
  const { field, type, lookup, reference } = column
  const grouping = {
    groupBy: [{ field, ...(isTemporal(type) && { bucket: 'day' as const }) }],
    aggregates: [],
    sort: [{ field: GROUP_COUNT, order: 'desc' as const }],
  }
  const others = () => withFieldFilter(query.current.value.filter, field, undefined)
  const wanted = () => search.value?.trim() ?? ''
  const shows = (key: QueryValue) => foldText(textOf(key)).includes(foldText(wanted()))
  const answer = shallowRef<{ groups?: QueryGroup[]; total?: number; error?: unknown }>({})

  if (!props.load) {
    const all = computed(() => {
      const options = {
        fields: [{ field, type }],
        locale: config.locale,
        timeZone: query.current.value.timeZone ?? config.timeZone,
      }
      try {
        return {
          groups: createGrouper(rows.local.all(), options).group(rows.local.matchingWith(others()), grouping),
        }
      } catch (error) {
        return { error }
      }
    })
    const texts = computed(() => all.value.groups?.map(({ keys }) => foldText(textOf(keys[0]!))))
    const found = computed(() => {
      const text = foldText(wanted())
      if (!all.value.groups) return all.value
      const groups = text
        ? all.value.groups.filter((_, index) => texts.value![index]!.includes(text))
        : all.value.groups
      return { groups: groups.slice(0, MAX_LISTED), total: groups.length }
    })
    return { answer: found as typeof answer, canSearch: true, retry() {} }
  }

  /** A server knows values, not the text that is shown for them. */
  async function searchFilter(signal: AbortSignal): Promise<Filter | undefined> {
    const oneOf = (value: QueryValue[]): Filter => ({ field, action: 'in', value })
    if (!wanted()) return undefined
    if (lookup) return oneOf(lookup.map(({ value }) => value as QueryValue).filter(shows))
    if (reference) {
      const source = bindSource(reference.source, surroundings)
      const { items } = await source.list(
        createQuery({ searchText: wanted(), searchFields: [reference.label], pageItems: MAX_LISTED }),
        { signal },
      )
      return oneOf(items.map((record) => keyOfRecord(source, record)))
    }
    if (!isNumeric(type)) return { field, action: 'contains', value: wanted() }
    const reading = parseDigits(wanted(), config.locale, column)
    return oneOf('digits' in reading && reading.digits !== null ? [reading.digits] : [])
  }

  let request: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  const cancel = () => (clearTimeout(timer), request?.abort())

  async function ask() {
    cancel()
    const { signal } = (request = new AbortController())
    try {
      const filter = joinFilters('and', [others(), await searchFilter(signal)])
      const asked = {
        ...query.current.value,
        ...grouping,
        filter,
        pageIndex: 1,
        pageItems: MAX_LISTED,
        startIndex: undefined,
      }
      const given = await rows.fetch(asked, signal)
      answer.value = { groups: groupsIn(given), total: given.total }
    } catch (error) {
      if (!signal.aborted) answer.value = { error }
    }
  }

  void ask()
  watch(wanted, () => (cancel(), (timer = setTimeout(ask, TYPING_PAUSE))))
  onScopeDispose(cancel)
  return { answer, canSearch: !!(lookup || reference) || type === 'text' || isNumeric(type), retry: ask }
}
