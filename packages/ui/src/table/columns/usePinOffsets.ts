import { onMounted, type Ref, shallowRef, watch } from 'vue'
import { useResize } from '../dom-effects.ts'
import type { Track } from './tracks.ts'

/** Measures the header, to stack pinned columns and to keep a focused cell from hiding under what sticks. */
export function usePinOffsets(
  tracks: Readonly<Ref<Track[]>>,
  pinOffsets: Ref<Record<string, number>>,
  headerRow: Readonly<Ref<HTMLTableRowElement | null>>,
): void {
  const cells = shallowRef<HTMLElement[]>([])
  const collect = () => (cells.value = [...(headerRow.value?.cells ?? [])])
  onMounted(collect)
  watch(tracks, collect, { flush: 'post' })

  useResize(
    () => cells.value,
    () => {
      const table = headerRow.value?.closest('table')
      if (!table) return
      const offsets: Record<string, number> = {}
      const measured = tracks.value.map((track, index) => ({ ...track, cell: cells.value[index] }))
      const [start, end] = [measured, measured.toReversed()].map((inward, side) => {
        let offset = 0
        for (const { id, pinned, cell } of inward) {
          if (pinned !== (side ? 'end' : 'start')) break
          offsets[id] = offset
          offset += cell?.getBoundingClientRect().width ?? 0
        }
        return offset
      })
      if (JSON.stringify(offsets) !== JSON.stringify(pinOffsets.value)) pinOffsets.value = offsets
      Object.assign(table.parentElement!.style, {
        scrollPaddingInline: `${start}px ${end}px`,
        scrollPaddingBlock: `${table.tHead!.offsetHeight}px ${table.tFoot?.offsetHeight ?? 0}px`,
      })
    },
  )
}
