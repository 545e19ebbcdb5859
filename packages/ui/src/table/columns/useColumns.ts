import { fieldReader, inferType } from '@strapvue/query/values.ts'
import { computed, type CSSProperties, type Ref, shallowRef, toRaw } from 'vue'
import type { Config } from '../../general/config/config.ts'
import type { LiveSlots, PropsOf, ReportError } from '../inputs.ts'
import { stableComputed } from '../stable.ts'
import { arrange, readState } from '../state/table-state.ts'
import type { TableState } from '../types.ts'
import { READS_ROW } from './no-row.ts'
import type { Column, LabelText } from './resolve-column.ts'
import { useColumnResolver } from './useColumnResolver.ts'
import { groupRows, layOutTracks, type Track } from './tracks.ts'
import { hasNumberStyle } from './value-text.ts'

const canBeShown = (column: Column) => !column.hidden || column.hideable !== false

export const DEFAULT_WIDTH = 120
const BUTTON_WIDTH = 32

interface ColumnsOptions {
  props: PropsOf<
    | 'columns'
    | 'items'
    | 'load'
    | 'searchForm'
    | 'virtual'
    | 'selectable'
    | 'childrenField'
    | 'loadChildren'
    | 'moveRow'
    | 'save'
    | 'remove'
    | 'editMode'
    | 'actionsWidth'
  >
  config: Config
  model: Ref<TableState | undefined>
  link: Readonly<Ref<{ labelText: LabelText } | undefined>>
  slots: LiveSlots
  reportError: ReportError
}

/** The app's columns, with the user's order, widths, pins and hidden ones laid over them. */
export function useColumns({ props, config, model, link, slots, reportError }: ColumnsOptions) {
  const inferred = stableComputed(() => {
    // A server goes by the declared types, so its rows must not suggest others.
    const rows = props.items?.length && !props.load ? toRaw(props.items) : []
    return props.columns.map(
      (column) =>
        column.type ??
        (hasNumberStyle(column) ? 'number' : column.field ? inferType(rows, column.field) : undefined),
    )
  }, JSON.stringify)
  const resolve = useColumnResolver(reportError, config, (...parts) => link.value?.labelText(...parts) ?? '…')
  const all = computed(() => resolve(props.columns, inferred.value, !props.load))
  /** The fields of a search form that the app has laid out itself. */
  const searchFields = computed(() => (Array.isArray(props.searchForm) ? resolve(props.searchForm) : []))
  const state = stableComputed(() => readState(model.value), JSON.stringify)

  /** All columns, hidden ones too, in the order in which they stand. */
  const arranged = computed(() => {
    const { order, hidden, widths, pinned } = state.value
    const columns = arrange(
      all.value.filter(canBeShown).map(({ field }) => field),
      order,
    ).map((field): Column => {
      const column = all.value.find((other) => other.field === field)!
      return {
        ...column,
        hidden: column.hideable === false ? column.hidden : (hidden[field] ?? column.hidden),
        width: widths[field] ?? column.width,
        pinned: field in pinned ? (pinned[field] ?? undefined) : column.pinned,
      }
    })
    return ['start', undefined, 'end'].flatMap((side) => columns.filter((column) => column.pinned === side))
  })
  const shown = computed(() => {
    const visible = arranged.value.filter((column) => !column.hidden)
    return visible.length ? visible : arranged.value.slice(0, 1)
  })

  const grid = computed(() => {
    const buttons =
      Number(!!props.save && props.editMode === 'dialog') +
      Number(!!props.remove) +
      (slots.value.actions ? 2 : 0)
    return layOutTracks(shown.value, {
      move: !!props.moveRow,
      select: !!props.selectable,
      detail: !!slots.value.detail,
      tree: !!(props.childrenField || props.loadChildren),
      actions: props.actionsWidth ?? (buttons ? buttons * BUTTON_WIDTH + 16 : undefined),
    })
  })

  // Sizing to the content would make the columns of a virtual table jump as it scrolls.
  const isFixed = computed(
    () =>
      !!props.virtual ||
      shown.value.every(({ width }) => width) ||
      Object.keys(state.value.widths).length > 0,
  )
  const widths = computed(() => {
    // One column takes up what is left, so that the others keep exactly their width.
    const stretching =
      shown.value.every(({ width }) => width) &&
      (shown.value.findLast(({ pinned }) => !pinned) ?? shown.value.at(-1))
    return grid.value.map((track) => (track.column === stretching ? undefined : track.width))
  })

  /** How far each pinned track is from its side, as measured. */
  const offsets = shallowRef<Record<string, number>>({})
  const change = (changes: Partial<TableState>) => void (model.value = { ...state.value, ...changes })

  return {
    all,
    arranged,
    shown,
    grid,
    /** How many rows of header groups there are. */
    groupDepth: computed(() => groupRows(grid.value).length),
    state,
    isFixed,
    widths,
    offsets,
    searchFields,
    /** Whether a header shows, and can take off, a sort by this field. */
    sortsByHeader: (field: string) => shown.value.some((column) => column.field === field && column.sortable),
    readers: computed(() => props.columns.map(({ field }) => fieldReader(field))),
    minWidth: () => grid.value.reduce((sum, track) => sum + (track.width ?? DEFAULT_WIDTH), 0),
    pinStyle({ id, pinned }: Track): CSSProperties | undefined {
      const offset = pinned && offsets.value[id]
      return offset
        ? { [pinned === 'start' ? 'insetInlineStart' : 'insetInlineEnd']: `${offset}px` }
        : undefined
    },
    change,
    /** Puts a column in the place of another, and pins it as that one is. */
    move(field: string, target: Column) {
      const order = arranged.value.map((column) => column.field)
      const [from, to] = [order.indexOf(field), order.indexOf(target.field)]
      const repinned = arranged.value[from]!.pinned !== target.pinned && { [field]: target.pinned ?? null }
      order.splice(to, 0, ...order.splice(from, 1))
      change({ order, pinned: { ...state.value.pinned, ...repinned } })
    },
    retryLookups() {
      for (const { loadLookup } of all.value)
        loadLookup?.().catch((error) => error === READS_ROW || reportError(error))
    },
  }
}

export type TableColumns = ReturnType<typeof useColumns>
