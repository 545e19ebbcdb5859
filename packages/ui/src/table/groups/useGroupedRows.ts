import { clampPage, type GroupLevel, type QueryGroup } from '@strapvue/query'
import { aggregatesOf } from '@strapvue/query/grouping/group-page.ts'
import { computed, onScopeDispose, shallowReactive, shallowRef, watch } from 'vue'
import type { Config } from '../../general/config/config.ts'
import type { TableColumns } from '../columns/useColumns.ts'
import type { PropsOf, Row } from '../inputs.ts'
import type { GroupLine, Line } from '../rows/lines.ts'
import type { RowSource } from '../rows/row-source.ts'
import type { LocalRows } from '../rows/useLocalRows.ts'
import type { ServerOptions } from '../rows/useServerPage.ts'
import { stableComputed } from '../stable.ts'
import { describeRows } from '../state/useTableQuery.ts'
import { createFigureCheck } from './figure-check.ts'
import { orderLevel } from './label-order.ts'
import { localShelf } from './local-groups.ts'
import { layOutSegments, type Segment, segmentsWithin } from './segments.ts'
import { createServerGroups, type ServerGroups } from './server-groups.ts'
import type { GroupNode, Shelf } from './shelf.ts'

const VIRTUAL_BLOCK = 100
// Dragging the scrollbar passes many blocks that nobody reads.
const SCROLL_PAUSE = 60
const NOTHING: Shelf = { count: () => undefined, groups: () => [], groupAt: () => undefined, rows: () => [] }

interface GroupOptions extends ServerOptions {
  props: PropsOf<'load' | 'virtual' | 'pagination'>
  config: Config
  columns: Pick<TableColumns, 'all'>
  local: LocalRows
}

/** The lines of a table with `groupBy`. Its pages are pages of the outermost groups. */
export function useGroupedRows(options: GroupOptions): RowSource {
  const { props, config, columns, local, query, revisions, setting } = options
  const asked = stableComputed(() => query.current.value, describeRows)
  const levels = () => asked.value.groupBy ?? []
  const isPaged = () => props.pagination && !props.virtual
  const step = () => (props.virtual ? VIRTUAL_BLOCK : query.current.value.pageItems)
  const opening = shallowReactive({ isOuterOpen: false, toggled: new Set<string>() })
  const limits = shallowReactive(new Map<string, number>())
  const isOpen = ({ id, path }: GroupNode) =>
    opening.toggled.has(id) !== (opening.isOuterOpen && path.length === 1)

  const server = shallowRef<ServerGroups>()
  const own = computed(() => {
    if (props.load || !levels().length) return undefined
    // An inner level fails only once it is opened.
    const failure = shallowRef<{ error: unknown }>()
    // This follows changes inside rows, as the subtotals must.
    local.aggregates()
    const shelf = localShelf(local.unsorted(), {
      levels: levels(),
      sort: asked.value.sort,
      columns: columns.all.value,
      config: { locale: config.locale, timeZone: asked.value.timeZone ?? config.timeZone },
      inOrder(rows) {
        const read = local.inOrder(rows)
        return (start, end) => read(start, end).map(local.live)
      },
      onFailure: (error) => (failure.value = { error }),
    })
    return { shelf, failure }
  })
  const top = computed(() => (own.value ?? server.value)?.shelf ?? NOTHING)
  watch(
    () => own.value?.failure.value,
    (failure) => failure && options.reportError(failure.error),
    { immediate: true },
  )
  const total = () => top.value.count() ?? 0
  const page = () => clampPage(query.current.value.pageIndex, top.value.count() ?? Infinity, step())
  const range = (): [number, number] =>
    isPaged() ? [(page() - 1) * step(), Math.min(page() * step(), total())] : [0, total()]
  const limitOf = ({ id }: GroupNode) =>
    props.virtual || !props.pagination ? Infinity : (limits.get(id) ?? step())
  const layout = computed(() =>
    layOutSegments(top.value, range(), { levelCount: levels().length, isOpen, limitOf }),
  )

  /** A server orders references by their labels, but knows only the values of a lookup. */
  function byLookup(groups: QueryGroup[], level: GroupLevel) {
    const all = columns.all.value
    const column = all.find(({ field, reference }) => field === level.field && !reference)
    return orderLevel(groups, column, { sort: asked.value.sort, columns: all, locale: config.locale })
  }

  const checkFigures = createFigureCheck()
  let onScreen: [number, number] = [0, 0]
  let timer: ReturnType<typeof setTimeout> | undefined

  function loadShown() {
    clearTimeout(timer)
    if (!server.value) return
    const first = isPaged() ? (page() - 1) * step() : 0
    if (isPaged() || !layout.value.count) top.value.want!(first, first + 1)
    for (const { shelf, start, end, moreOf } of segmentsWithin(layout.value.segments, ...onScreen))
      if (!moreOf) shelf.want!(start, end)
    // The totals come with the outermost groups, of which none may be in view.
    const outer = layout.value.segments.findLast(({ depth, line }) => !depth && line <= onScreen[0])
    if (outer && !isPaged()) top.value.want!(outer.end - 1, outer.end)
  }

  watch(
    [asked, setting, step, () => !!props.load],
    () => {
      server.value?.end()
      // A server's own zone would put a row into another day than the one that its cell shows.
      const needsZone = levels().some(
        ({ field, bucket }) =>
          bucket || columns.all.value.some((column) => column.field === field && column.type === 'date'),
      )
      const timeZone =
        asked.value.timeZone ??
        (needsZone ? (config.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone) : undefined)
      server.value =
        props.load && levels().length
          ? createServerGroups({ ...asked.value, timeZone }, step(), options, byLookup, (groups) =>
              checkFigures(groups, aggregatesOf(asked.value, columns.all.value)),
            )
          : undefined
      limits.clear()
      loadShown()
    },
    { immediate: true },
  )
  watch(
    [() => revisions.all, () => revisions.strict, page],
    ([, strict], [, strictBefore]) => {
      if (strict !== strictBefore) server.value?.cancelRequests()
      if (server.value) server.value.failure.value = undefined
      loadShown()
    },
    { flush: 'post' },
  )
  watch(
    () => levels().length > 0 && isPaged() && total() > 0 && page() < query.current.value.pageIndex,
    (isPast) => isPast && query.update({ pageIndex: page() }),
    { immediate: true, flush: 'post' },
  )
  onScopeDispose(() => (clearTimeout(timer), server.value?.end()))

  function toggle({ id }: GroupNode) {
    const toggled = new Set(opening.toggled)
    if (!toggled.delete(id)) toggled.add(id)
    opening.toggled = toggled
  }

  const groupLine = (node: GroupNode): GroupLine => ({
    id: node.id,
    node,
    level: levels()[node.path.length - 1]!,
    isOpen: isOpen(node),
    activate: () => toggle(node),
  })

  function linesOf({ shelf, depth, start, end, line, moreOf }: Segment): Line[] {
    const at = (step: number) => ({ row: undefined, depth, position: line + step })
    if (moreOf) {
      const activate = () => void limits.set(moreOf.id, start + step())
      return [
        { ...at(0), group: { id: `${moreOf.id} ${start}`, remaining: shelf.count()! - start, activate } },
      ]
    }
    if (depth === levels().length) return shelf.rows(start, end).map((row, step) => ({ ...at(step), row }))
    return Array.from({ length: end - start }, (_, step) => {
      const node = shelf.groupAt(start + step)
      return { ...at(step), group: node && groupLine(node) }
    })
  }

  const lines = (start: number, end: number) =>
    segmentsWithin(layout.value.segments, start, end).flatMap(linesOf)
  const loaded = () =>
    layout.value.segments
      .filter(({ depth, moreOf }) => depth === levels().length && !moreOf)
      .flatMap(linesOf)
      .flatMap(({ row, position }): [number, Row][] => (row ? [[position, row]] : []))

  function listedGroups() {
    const [start, end] = range()
    return [...top.value.groups()].flatMap(([index, group]) => (index >= start && index < end ? [group] : []))
  }

  return {
    total,
    lines,
    loaded,
    count: () => layout.value.count,
    slice: (start, end) => lines(start, end).map(({ row }) => row),
    listed() {
      if (props.load) return loaded().map(([, row]) => row)
      return isPaged() ? listedGroups().flatMap((group) => group.knownRows()) : local.unsorted()
    },
    openLines(limit) {
      if (props.load) return undefined
      const opened = { levelCount: levels().length, isOpen: () => true, limitOf: () => Infinity }
      const { segments } = layOutSegments(top.value, [0, Math.min(total(), limit)], opened)
      return segmentsWithin(segments, 0, limit).flatMap(linesOf)
    },
    hasGaps: () =>
      !!props.load && loaded().length < listedGroups().reduce((sum, { count }) => sum + count, 0),
    openAll(isOuterOpen) {
      Object.assign(opening, { isOuterOpen, toggled: new Set() })
      limits.clear()
    },
    show(first, last) {
      const isJump = props.virtual && (first >= onScreen[1] || last < onScreen[0]) && onScreen[1] > 0
      onScreen = [first, last + 1]
      clearTimeout(timer)
      if (isJump) timer = setTimeout(loadShown, SCROLL_PAUSE)
      else loadShown()
    },
    version: () => server.value?.version.value ?? top.value,
    isOutdated(request) {
      const inView = props.virtual ? new Set(lines(...onScreen).map(({ row }) => row)) : undefined
      return !!server.value?.isOutdated(request, inView)
    },
    aggregates: () => (props.load ? server.value?.aggregates() : local.aggregates()),
    loading: () => !!server.value?.isLoading(),
    waiting: () => !!props.load && top.value.count() === undefined && !server.value?.failure.value,
    failure: () => (own.value ?? server.value)?.failure.value,
  }
}
