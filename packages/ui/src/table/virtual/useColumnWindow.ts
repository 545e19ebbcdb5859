import { computed, reactive } from 'vue'
import type { Track } from '../columns/tracks.ts'
import { DEFAULT_WIDTH, type TableColumns } from '../columns/useColumns.ts'
import type { PropsOf } from '../inputs.ts'
import { stableComputed } from '../stable.ts'

// Up to here every column is drawn, so that the browser's own search and a screen reader find them all.
const MAX_ALWAYS_DRAWN = 20
const OVERSCAN = 60

interface WindowOptions {
  props: PropsOf<'virtual'>
  columns: Pick<TableColumns, 'grid' | 'widths'>
}

/** The tracks to draw. In a wide virtual table, a gap stands for each run of those that are far from the view. */
export function useColumnWindow({ props, columns }: WindowOptions) {
  const view = reactive({
    left: 0,
    /** A guess until it is measured. */
    width: 1400,
    /** Ids of the tracks that must stay, because they hold the focus or a popup. */
    inBody: undefined as string | undefined,
    inHeader: undefined as string | undefined,
  })
  const widthOf = (track: Track) => track.width ?? DEFAULT_WIDTH

  const indexes = stableComputed(
    () => {
      const tracks = columns.grid.value
      if (!props.virtual || tracks.length <= MAX_ALWAYS_DRAWN) return undefined
      const { left, width, inBody, inHeader } = view
      // The header's buttons are tab stops, so their neighbours have to be there.
      const header = tracks.find(({ id }) => id === inHeader)?.index ?? -2
      let end = 0
      const kept = tracks.filter((track) => {
        const start = end
        end += widthOf(track)
        const isNear = end > left - OVERSCAN && start < left + width + OVERSCAN
        return isNear || track.pinned || track.id === inBody || Math.abs(track.index - header) < 2
      })
      return kept.length < tracks.length ? new Set(kept.map(({ index }) => index)) : undefined
    },
    (set) => String(set && [...set]),
  )

  const tracks = computed(() => {
    if (!indexes.value) return columns.grid.value
    const drawn: Track[] = []
    for (const track of columns.grid.value) {
      const last = drawn.at(-1)
      if (indexes.value.has(track.index)) drawn.push(track)
      else if (last?.kind === 'gap') last.width! += widthOf(track)
      else {
        const { index } = track
        drawn.push({ id: `:gap ${index}`, index, kind: 'gap', width: widthOf(track), class: 'sv-table-gap' })
      }
    }
    return drawn
  })

  return {
    view,
    tracks,
    widths: computed(() => (indexes.value ? tracks.value.map(widthOf) : columns.widths.value)),
    /** What tells assistive technology where a cell stands, when others are left out. */
    ariaOf: ({ kind, index }: Track) =>
      indexes.value && (kind === 'gap' ? { 'aria-hidden': true } : { 'aria-colindex': index + 1 }),
  }
}

export type ColumnWindow = ReturnType<typeof useColumnWindow>
