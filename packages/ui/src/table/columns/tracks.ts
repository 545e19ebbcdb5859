import type { ColumnPin } from '../types.ts'
import type { Column } from './resolve-column.ts'

/** A column of the grid as it is drawn: one of the app's, or one that holds the table's own controls. */
export interface Track {
  id: string
  /** Its place among all tracks, drawn or not. */
  index: number
  /** A gap stands for tracks that are not drawn. */
  kind: 'move' | 'select' | 'detail' | 'data' | 'actions' | 'gap'
  column?: Column
  pinned?: ColumnPin
  width?: number
  /** Whether its cells carry the indent and the toggle of tree rows. */
  holdsTree?: boolean
  class: string
}

export interface TrackParts {
  move: boolean
  select: boolean
  detail: boolean
  tree: boolean
  /** Width of the column of row buttons, if there is one. */
  actions: number | undefined
}

const CONTROL_WIDTH = 44

export function layOutTracks(columns: readonly Column[], parts: TrackParts): Track[] {
  const leading = (['move', 'select', 'detail'] as const)
    .filter((kind) => parts[kind])
    .map(
      (kind) =>
        ({
          id: `:${kind}`,
          kind,
          width: CONTROL_WIDTH,
          pinned: columns[0]?.pinned === 'start' ? 'start' : undefined,
        }) as const,
    )
  const tracks: Omit<Track, 'class' | 'index'>[] = [
    ...leading,
    ...columns.map((column, index) => {
      const { field: id, pinned, width } = column
      return { id, kind: 'data', column, pinned, width, holdsTree: parts.tree && index === 0 } as const
    }),
    ...(parts.actions
      ? [{ id: ':actions', kind: 'actions', pinned: 'end', width: parts.actions } as const]
      : []),
  ]
  return tracks.map((track, index) => {
    const { kind, column, pinned } = track
    const isEdge = pinned && tracks[index + (pinned === 'start' ? 1 : -1)]?.pinned !== pinned
    const classes = [
      `cell-${kind}`,
      column && `align-${column.align}`,
      column?.wrap && 'wrap',
      pinned && `pin-${pinned}`,
      isEdge && 'pin-edge',
    ]
    return { ...track, index, class: classes.flatMap((name) => (name ? `sv-table-${name}` : [])).join(' ') }
  })
}

export interface GroupCell<T = Track> {
  /** Missing above columns that have no group at this level. */
  label: string | undefined
  tracks: T[]
}

/** The header rows above the columns' own, outermost first. Neighbours in the same group share a cell. */
export function groupRows<T extends Pick<Track, 'column' | 'pinned'>>(
  tracks: readonly T[],
  depth = 0,
): GroupCell<T>[][] {
  const paths = tracks.map((track) => [track.column?.headerGroup ?? []].flat())
  return Array.from({ length: Math.max(depth, ...paths.map((path) => path.length)) }, (_, level) => {
    const cells: GroupCell<T>[] = []
    const identity = (index: number) =>
      JSON.stringify([tracks[index]!.pinned, paths[index]!.slice(0, level + 1)])
    tracks.forEach((track, index) => {
      if (index && identity(index) === identity(index - 1)) cells.at(-1)!.tracks.push(track)
      else cells.push({ label: paths[index]![level], tracks: [track] })
    })
    return cells
  })
}
