import { onSourceChange } from '@strapvue/data/changes.ts'
import { keysIn } from '@strapvue/data/engine/records-by-key.ts'
import type { AnySource } from '@strapvue/data/source.ts'
import {
  applyQuery,
  createQuery,
  type GroupLevel,
  type QueryGroup,
  type QueryPageOptions,
  type QueryResult,
} from '@strapvue/query'
import { joinFilters } from '@strapvue/query/query.ts'
import { inferType } from '@strapvue/query/values.ts'
import { computed, isReactive, onMounted, onScopeDispose, shallowRef, toRaw, watch } from 'vue'
import { bindSource } from '../../forms/sources/bind-source.ts'
import { useSurroundings } from '../../forms/sources/context.ts'
import { useLabels } from '../../forms/sources/useLabels.ts'
import { provideConfig } from '../../general/config/config.ts'
import { useColumnResolver } from '../columns/useColumnResolver.ts'
import { hasNumberStyle } from '../columns/value-text.ts'
import { createFigureCheck } from '../groups/figure-check.ts'
import { groupTexts } from '../groups/group-text.ts'
import { groupsIn } from '../groups/groups-in.ts'
import { inLabelOrder } from '../groups/label-order.ts'
import type { Row } from '../inputs.ts'
import { serverPages } from '../../foundation/server-pages.ts'
import { describeQuery } from '../state/useTableQuery.ts'
import type { ReportProps } from './report-props.ts'

const PAGE = 1000
const MAX_WATCHED_ROWS = 2000

/** There is more to show than a page or a ring can hold. Its message is for the user. */
export class TooLarge extends RangeError {}

/** What a pivot and a chart share: one way to ask about rows, wherever they are, and the texts for the answers. */
export function useReport(props: ReportProps<Row>, onError: (error: unknown) => void) {
  const config = provideConfig(() => ({ timeZone: props.query?.timeZone ?? props.timeZone }))
  const surroundings = { ...useSurroundings(), config }
  const labels = useLabels(surroundings)
  const resolve = useColumnResolver(onError, config, labels.textOf)
  const source = computed(() => props.source && bindSource(props.source as AnySource, surroundings))
  const revision = shallowRef(0)
  const checkFigures = createFigureCheck()
  const isLocal = () => !props.load && !source.value
  const columns = computed(() => {
    const rows = isLocal() && props.items?.length ? toRaw(props.items) : []
    return resolve(
      props.fields,
      props.fields.map((field) => (hasNumberStyle(field) ? 'number' : inferType(rows, field.field))),
    )
  })
  const texts = groupTexts(() => columns.value, config)

  /** A new object whenever the rows may be others. */
  const rows = computed(() => {
    const items = props.items ?? []
    items.values()
    if (isReactive(items) && items.length <= MAX_WATCHED_ROWS)
      for (const row of items) for (const { read } of columns.value) read(row)
    return { items: toRaw(items), revision: revision.value, source: source.value }
  })

  /** The local rows that the search finds, for all the queries of one result. */
  const searched = computed(() => {
    const [{ items }, fields, searchText] = [rows.value, columns.value, props.query?.searchText?.trim()]
    if (!searchText) return undefined
    const search = { searchText, searchFields: props.query?.searchFields }
    const setting = { locale: config.locale, timeZone: config.timeZone }
    return import('./search-rows.ts').then(({ searchRows }) => searchRows(items, search, fields, setting))
  })

  async function answerLocally(query: QueryPageOptions) {
    // A server refuses such a field. Here it would make one group of blanks.
    const unknown = query.groupBy?.find(({ field }) => !texts.columnOf(field))
    if (unknown) throw new TypeError(`Strapvue: "${unknown.field}" is not among the fields.`)
    const items = searched.value ? await searched.value : rows.value.items
    const options = { fields: columns.value, locale: config.locale }
    const asked = { ...query, searchText: undefined }
    const levels = query.groupBy ?? []
    const references = levels
      .map(({ field }) => texts.columnOf(field))
      .map((column) => column?.reference && column)
    if (query.sort.length || !references.some(Boolean)) return applyQuery(items, asked, options)
    // As from a source, references go by their labels, so a page can only be cut once those are known.
    const all = applyQuery(items, { ...asked, pageIndex: 1, pageItems: items.length || 1 }, options)
    // Whoever shows the labels reports their failure.
    await loadLabels(levels, all.groups!).catch(() => {})
    const end = query.pageIndex * query.pageItems
    return {
      ...all,
      groups: inLabelOrder(all.groups!, references, config.locale).slice(end - query.pageItems, end),
    }
  }

  async function ask(parts: Partial<QueryPageOptions>, signal: AbortSignal): Promise<QueryResult<Row>> {
    const filter = joinFilters('and', [props.query?.filter, parts.filter])
    const timeZone = config.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    const { searchText, searchFields, searchModel } = props.query ?? {}
    const query = createQuery({ searchText, searchFields, searchModel, ...parts, filter, timeZone })
    const answer = await (props.load?.(query, { signal }) ??
      (source.value ? source.value.list(query, { signal }) : answerLocally(query)))
    signal.throwIfAborted()
    checkFigures(query.groupBy ? groupsIn(answer) : [answer as QueryResult<Row>], query.aggregates)
    return answer as QueryResult<Row>
  }

  /** Reads groups from the first on, until it has `wanted(total)` of them. */
  async function leadingGroups(
    parts: Partial<QueryPageOptions>,
    pageItems: number,
    wanted: (total: number) => number,
    signal: AbortSignal,
  ) {
    const groups: QueryGroup[] = []
    let total = 0
    for await (const answer of serverPages(
      pageItems,
      (page) => ask({ ...parts, ...page }, signal),
      groupsIn,
    )) {
      total = answer.total
      for (const group of groupsIn(answer)) groups.push(group)
      if (groups.length >= wanted(total)) return { groups, total }
    }
    throw new RangeError(texts.t('rowsMissing', { count: groups.length, total }))
  }

  let capsPages = false

  /** A whole page of groups. A server that caps its pages also starts them elsewhere, so it is read from the first. */
  async function pageOfGroups(
    parts: Partial<QueryPageOptions>,
    page: Pick<QueryPageOptions, 'pageIndex' | 'pageItems'>,
    signal: AbortSignal,
  ) {
    const end = page.pageIndex * page.pageItems
    const start = end - page.pageItems
    if (!capsPages) {
      const answer = await ask({ ...parts, ...page }, signal)
      const [groups, total] = [groupsIn(answer), answer.total]
      if (groups.length >= Math.min(end, total) - start) return { groups, total }
      capsPages = true
    }
    const { groups, total } = await leadingGroups(parts, PAGE, (total) => Math.min(end, total), signal)
    return { groups: groups.slice(start, end), total }
  }

  /** All groups, unless there are more than `limit`. With no levels, the one group is that of all rows. */
  async function allGroups(
    parts: Partial<QueryPageOptions>,
    limit: number,
    refusal: (count: number) => string,
    signal: AbortSignal,
  ) {
    if (!parts.groupBy?.length) {
      const { total, aggregates } = await ask(
        { ...parts, groupBy: undefined, sort: [], pageItems: 1 },
        signal,
      )
      return [{ keys: [], count: total, aggregates }]
    }
    function all(total: number) {
      if (total > limit) throw new TooLarge(refusal(total))
      return total
    }
    return (await leadingGroups(parts, isLocal() ? limit + 1 : PAGE, all, signal)).groups
  }

  /** Waits for the texts of keys that come from elsewhere. */
  const loadLabels = (levels: readonly GroupLevel[], groups: readonly QueryGroup[]) =>
    Promise.all(
      levels.map(({ field }, depth) => {
        const { reference, lookup, loadLookup } = texts.columnOf(field) ?? {}
        return reference
          ? labels.cacheOf(reference).load(groups.flatMap(({ keys }) => keysIn(keys[depth])))
          : (lookup ?? loadLookup?.())
      }),
    )

  /** Keeps the result of `read` up to date. The last one stays until the next has come. */
  function useResult<T>(subject: () => unknown, read: (signal: AbortSignal) => Promise<T>) {
    const state = shallowRef<{ result?: T; error?: unknown; isLoading: boolean }>({ isLoading: true })
    let request: AbortController | undefined
    async function run() {
      request?.abort()
      const { signal } = (request = new AbortController())
      state.value = { result: state.value.result, isLoading: true }
      try {
        const result = await read(signal)
        if (!signal.aborted) state.value = { result, isLoading: false }
      } catch (error) {
        if (signal.aborted) return
        state.value = { error, isLoading: false }
        if (!(error instanceof TooLarge)) onError(error)
      }
    }
    const asked = () =>
      `${JSON.stringify(subject())} ${describeQuery(props.query ?? {})} ${config.timeZone} ${config.locale}`
    onMounted(() => watch([rows, asked], run, { immediate: true }))
    onScopeDispose(() => request?.abort())
    return state
  }

  function refresh() {
    labels.expire()
    revision.value++
  }

  onMounted(() =>
    watch(source, (own, _, onCleanup) => own && onCleanup(onSourceChange(own, () => revision.value++)), {
      immediate: true,
    }),
  )

  return { ...texts, config, columns, revision, ask, pageOfGroups, allGroups, loadLabels, useResult, refresh }
}

export type Report = ReturnType<typeof useReport>
