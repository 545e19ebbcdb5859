import { onSourceChange, topicOf } from '@strapvue/data/changes.ts'
import { keysIn } from '@strapvue/data/engine/records-by-key.ts'
import { keyFields, keyOfRecord } from '@strapvue/data/keys.ts'
import type { AnySource, DataSource, WriteAction } from '@strapvue/data/source.ts'
import type { QueryPageOptions, QueryResult } from '@strapvue/query'
import { isFilterGroup, type Filter, joinFilters } from '@strapvue/query/query.ts'
import { fieldReader } from '@strapvue/query/values.ts'
import { computed, watch } from 'vue'
import { bindSource, findSource, inOwnZone } from '../../forms/sources/bind-source.ts'
import type { SourceSurroundings } from '../../forms/sources/context.ts'
import { withFixedValues } from '../../forms/sources/fixed-values.ts'
import type { LabelEntry } from '../../forms/sources/label-cache.ts'
import { recordMessages } from '../../forms/sources/record-messages.ts'
import { keepRendered, takeRendered } from '../../forms/sources/rendered-state.ts'
import { isBeingRemoved, sendRemovals } from '../../forms/sources/undoable-removal.ts'
import { type Target, useLabels } from '../../forms/sources/useLabels.ts'
import { usePermissions } from '../../forms/sources/usePermissions.ts'
import { newKeyOf, type ReportError, type Row } from '../inputs.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { TableSelection } from '../rows/useSelection.ts'
import { describeQuery, type TableQuery } from '../state/useTableQuery.ts'
import type { RowKey, TableProps } from '../types.ts'
import { reasonOf } from '../useTableMessages.ts'

/** The rest of the table, which is made after its link. */
export interface LinkedTable {
  rows: TableRows
  query: TableQuery
  selection: TableSelection
  reportError: ReportError
}

export interface TableLink {
  props: Pick<TableProps<Row>, 'save' | 'remove' | 'newRow' | 'rowKey' | 'initialResult' | 'rowClass'>
  /** The same for as long as the table shows the same source's records. */
  topic: () => unknown
  /** The source, unless the app has its own `save`. */
  sourceToSaveTo: () => DataSource | undefined
  /** The source, unless the app has its own `remove`. */
  sourceToRemoveFrom: () => DataSource | undefined
  /** Whether a field is part of the key of the source that saves, which lets no one change it. */
  isKey: (field: string) => boolean
  load: NonNullable<TableProps<Row>['load']>
  labelText: (target: Target, value: unknown) => string
  /** Waits for the labels of rows that go into a file or onto paper. */
  loadLabels: (rows: readonly Row[], fields?: readonly string[]) => Promise<unknown>
  /** Sends the deletes that could still be undone. */
  settle: () => Promise<unknown>
  refresh: () => void
  prefetch: () => Promise<void>
}

interface Rendered {
  answer?: QueryResult<Row>
  can?: WriteAction[]
  labels: Record<string, LabelEntry[]>
}

const valuesIn = (filter: Filter | undefined, field: string): unknown[] =>
  !filter
    ? []
    : isFilterGroup(filter)
      ? filter.filters.flatMap((part) => valuesIn(part, field))
      : filter.field === field
        ? [filter.value]
        : []

/** A filter that is not valid, as while a parent's key is `undefined`, has no description. Loading says why. */
function describeFilter(filter: Filter | undefined): string | undefined {
  try {
    return describeQuery({ filter })
  } catch {
    return undefined
  }
}

/** Ties a table to its source, and to the sources of its references. */
export function linkTable(
  given: TableProps<Row>,
  table: () => LinkedTable,
  outer: SourceSurroundings,
): TableLink {
  const editors = () =>
    given.columns.map(({ field, format, componentProps }) => ({
      field,
      componentProps: {
        timeZone: componentProps?.timeZone ?? (format as Intl.DateTimeFormatOptions | undefined)?.timeZone,
      },
    }))
  const surroundings = { ...inOwnZone(outer, given), editors }
  const source = computed(() =>
    given.source ? bindSource(given.source as AnySource, surroundings) : undefined,
  )
  const topic = () => source.value && topicOf(source.value)
  const rendered = takeRendered<Rendered>(surroundings)
  const permissions = usePermissions(() => source.value, rendered?.can)
  const labels = useLabels(surroundings)
  const referring = () => given.columns.filter(({ reference }) => reference)
  for (const { field, reference } of referring())
    labels.cacheOf(reference!).seed(rendered?.labels[field] ?? [])

  const fixedFilter = computed(() => describeFilter(given.sourceFilter))
  const keyOf = (row: Row) => keyOfRecord(source.value!, row)
  const isLeaving = (row: Row) => !!source.value && !newKeyOf(row) && isBeingRemoved(source.value, keyOf(row))
  const askPermissions = (ask: () => Promise<void> = permissions.ensure) =>
    void ask().catch((error) => table().reportError(error))

  const loadLabels: TableLink['loadLabels'] = async (rows, fields) =>
    Promise.all(
      referring()
        .filter(({ field }) => fields?.includes(field) ?? true)
        .map(({ field, reference }) =>
          labels.cacheOf(reference!).load(rows.map(fieldReader(field)).flatMap(keysIn)),
        ),
    )

  async function prefetchLabels(rows: readonly Row[], { filter, searchModel }: QueryPageOptions) {
    const entries = referring().map(async ({ field, reference }) => {
      const values = [...rows.map(fieldReader(field)), ...valuesIn(filter, field), searchModel?.[field]]
      return [field, await labels.cacheOf(reference!).prefetch(values.flatMap(keysIn))] as const
    })
    return Object.fromEntries(await Promise.all(entries))
  }

  /** Unexplained, a table without buttons would pass for one that the user may not change. */
  async function ensureOrTell() {
    try {
      await permissions.ensure()
    } catch (error) {
      if (!given.readonly) {
        const { useToast } = await import('../../overlays/useToast.ts')
        const message = `${recordMessages(surroundings.config)('rightsFailed')} ${reasonOf(error)}`
        surroundings.app!.runWithContext(useToast).error(message.trim(), { merge: true })
      }
      throw error
    }
  }

  const load: TableLink['load'] = async (query, { signal }) => {
    const filter = joinFilters('and', [given.sourceFilter, query.filter])
    const listing = source.value!.list({ ...query, ...(filter && { filter }) }, { signal })
    // Where the rows came, a second try is likely to bring the buttons.
    const askAgain = (error: unknown) => listing.then(ensureOrTell, () => Promise.reject(error))
    if (!surroundings.isServer) askPermissions(() => permissions.ensure().catch(askAgain))
    const answer = await listing
    labels.retry()
    // Rows that are read by cursor or place must keep their number, so there they are only marked.
    if (
      given.virtual ||
      table().rows.isGrouped() ||
      query.after !== undefined ||
      !Array.isArray(answer?.items)
    )
      return answer
    const items = answer.items.filter((row) => !isLeaving(row))
    // Emptied, a full page would pass for the end of the rows.
    if (!items.length && answer.items.length >= query.pageItems) return answer
    const hidden = answer.items.length - items.length
    return hidden ? { ...answer, items, ...('total' in answer && { total: answer.total - hidden }) } : answer
  }

  // A table that has saved reloads by itself a moment later, and need not do so twice.
  function refreshSoon() {
    const { rows } = table()
    const before = rows.revisions.all
    setTimeout(() => rows.revisions.all === before && rows.refresh())
  }

  function onReferenceChange(field: string) {
    const { searchText, sort, groupBy = [] } = table().query.current.value
    if (given.source && (searchText || [...sort, ...groupBy].some((level) => level.field === field)))
      refreshSoon()
  }

  if (!surroundings.isServer) {
    watch(
      () => [
        source.value,
        ...referring().map(({ reference }) => findSource(reference!.source, surroundings)),
      ],
      ([own, ...others], _, onCleanup) => {
        const fields = referring().map(({ field }) => field)
        const stops = others.map((other, index) =>
          onSourceChange(other!, () => onReferenceChange(fields[index]!)),
        )
        if (own) stops.push(onSourceChange(own, refreshSoon))
        onCleanup(() => stops.forEach((stop) => stop()))
      },
      { immediate: true },
    )
    watch([topic, () => fixedFilter.value, source], ([topicNow, filter], [topicBefore, filterBefore]) => {
      const { rows, query, selection } = table()
      if (topicNow === topicBefore && filter === filterBefore) return rows.refresh()
      if (topicNow !== topicBefore) permissions.forget()
      // These are other rows, of which nothing may pass for the old ones.
      if (topicBefore) {
        selection.clear()
        query.update({ pageIndex: 1 })
      }
      rows.startOver()
    })
    if (given.source && !rendered?.can) askPermissions()
  }

  const save: TableProps<Row>['save'] = (row, { changes }) =>
    source.value!.update!([{ key: keyOf(row), values: changes }])
  const remove = (keys: RowKey[]) => source.value!.remove!(keys)
  const newRow = () => withFixedValues(given.newRow?.() ?? {}, given.sourceFilter)
  const rowClass = (row: Row) =>
    isLeaving(row) ? `sv-table-leaving ${given.rowClass?.(row) ?? ''}` : given.rowClass?.(row)

  return {
    props: {
      get save() {
        return given.save ?? (permissions.has('update') && !given.readonly ? save : undefined)
      },
      get remove() {
        return given.remove ?? (permissions.has('remove') && !given.readonly ? remove : undefined)
      },
      get newRow() {
        return !given.source
          ? given.newRow
          : permissions.has('create') && !given.readonly && fixedFilter.value
            ? newRow
            : undefined
      },
      get rowKey() {
        return given.source ? keyOf : given.rowKey
      },
      get initialResult() {
        return given.initialResult ?? rendered?.answer
      },
      rowClass,
    },
    topic,
    sourceToSaveTo: () => (given.save ? undefined : source.value),
    sourceToRemoveFrom: () => (given.remove ? undefined : source.value),
    isKey: (field) => !given.save && !!source.value && keyFields(source.value).includes(field),
    load,
    labelText: labels.textOf,
    loadLabels,
    settle: async () => source.value && sendRemovals(source.value),
    refresh() {
      labels.expire()
      if (given.source) askPermissions(async () => void (await permissions.ask()))
    },
    async prefetch() {
      const { rows, query } = table()
      const state: Rendered = { labels: {} }
      // After a failure here, the browser tries for itself.
      try {
        if (given.source) state.can = await permissions.ask()
        if (given.source && !given.virtual && !given.initialResult && !rows.isGrouped())
          state.answer = await rows.prefetch()
        const shown = given.virtual ? [] : rows.source.value.loaded().map(([, row]) => row)
        state.labels = await prefetchLabels(shown, query.current.value)
      } catch (error) {
        console.error(error)
      }
      keepRendered(surroundings, state)
    },
  }
}
