import { nextTick, ref } from 'vue'
import type { Config } from '../../general/config/config.ts'
import type { PropsOf } from '../inputs.ts'
import type { Column } from './resolve-column.ts'
import type { TableColumns } from './useColumns.ts'

/** The type under which a dragged header carries its field, for the bar of groups. */
export const DRAGGED_COLUMN = 'application/x-strapvue-column'

/** Reordering by dragging a header onto another, or with Shift and an arrow key. */
export function createColumnDrag(
  props: PropsOf<'reorderable'>,
  config: Config,
  columns: Pick<TableColumns, 'shown' | 'move'>,
) {
  const dragged = ref<string>()
  const over = ref<string>()
  const positionOf = (field?: string) => columns.shown.value.findIndex((column) => column.field === field)
  const end = () => (dragged.value = over.value = undefined)

  const listeners = (column: Column) => ({
    onDragstart(event: DragEvent) {
      dragged.value = column.field
      event.dataTransfer?.setData('text/plain', column.label)
      event.dataTransfer?.setData(DRAGGED_COLUMN, column.field)
    },
    onDragover(event: DragEvent) {
      if (!dragged.value || !props.reorderable) return
      event.preventDefault()
      over.value = column.field
    },
    onDrop(event: DragEvent) {
      event.preventDefault()
      if (dragged.value) columns.move(dragged.value, column)
      end()
    },
    onDragend: end,
    async onKeydown({ key, shiftKey, target, defaultPrevented }: KeyboardEvent) {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key]
      if (!step || !shiftKey || defaultPrevented || !props.reorderable) return
      const neighbour = columns.shown.value[positionOf(column.field) + (config.dir === 'rtl' ? -step : step)]
      if (neighbour) columns.move(column.field, neighbour)
      // Moving an element in the document takes its focus.
      await nextTick()
      ;(target as HTMLElement).focus()
    },
  })

  /** Attributes for the header cell of a column. */
  return (column: Column) => {
    const isTarget = over.value === column.field && dragged.value !== column.field
    const side = positionOf(dragged.value) < positionOf(column.field) ? 'after' : 'before'
    return { draggable: true, 'data-drop': isTarget ? side : undefined, ...listeners(column) }
  }
}
