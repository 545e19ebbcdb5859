import { onMounted, shallowRef, watch } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import type { PropsOf, ReportError } from '../inputs.ts'
import type { createColumnDrag } from './column-drag.ts'
import type { Column } from './resolve-column.ts'
import type { TableColumns } from './useColumns.ts'

/** Gives the attributes that let a header be moved. Their code loads only for a table that is `reorderable` or `groupable`. */
export function useColumnDrag(
  props: PropsOf<'reorderable' | 'groupable'>,
  columns: Pick<TableColumns, 'shown' | 'move'>,
  reportError: ReportError,
) {
  const config = useConfig()
  const attributes = shallowRef<ReturnType<typeof createColumnDrag>>()
  const isWanted = () => props.reorderable || props.groupable
  const load = async () =>
    (attributes.value ??= (await import('./column-drag.ts')).createColumnDrag(props, config, columns))
  onMounted(() => watch(isWanted, (isOn) => isOn && load().catch(reportError), { immediate: true }))
  return (column: Column) => (isWanted() ? attributes.value?.(column) : undefined)
}
