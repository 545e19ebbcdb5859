import { useResizeObserver } from '@vueuse/core'
import { onMounted, type Ref, shallowRef, watch } from 'vue'
import type { TableColumns } from './useColumns.ts'

/** Measures the header, to stack pinned columns and to keep a focused cell from hiding under what sticks. */
export function usePinOffsets(
  columns: TableColumns,
  headerRow: Readonly<Ref<HTMLTableRowElement | null>>,
): void {
  const cells = shallowRef<HTMLElement[]>([])
  const collect = () => (cells.value = [...(headerRow.value?.cells ?? [])])
  onMounted(collect)
  watch(columns.grid, collect, { flush: 'post' })

  useResizeObserver(cells, () => {
    const table = headerRow.value?.closest('table')
    if (!table) return
    const offsets: Record<string, number> = {}
    const measured = columns.grid.value.map((track, index) => ({ ...track, cell: cells.value[index] }))
    const [start, end] = [measured, measured.toReversed()].map((tracks, side) => {
      let offset = 0
      for (const { id, pinned, cell } of tracks) {
        if (pinned !== (side ? 'end' : 'start')) break
        offsets[id] = offset
        offset += cell?.getBoundingClientRect().width ?? 0
      }
      return offset
    })
    if (JSON.stringify(offsets) !== JSON.stringify(columns.offsets.value)) columns.offsets.value = offsets
    Object.assign(table.parentElement!.style, {
      scrollPaddingInline: `${start}px ${end}px`,
      scrollPaddingBlock: `${table.tHead!.offsetHeight}px ${table.tFoot?.offsetHeight ?? 0}px`,
    })
  })
}
