import { onMounted, shallowRef, watch } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import type { PropsOf, ReportError } from '../inputs.ts'
import type { createColumnDrag } from './column-drag.ts'
import type { Column } from './resolve-column.ts'
import type { TableColumns } from './useColumns.ts'

/** Gives the attributes that let a header be moved. Their code loads only for a table that is `reorderable`. */
export function useColumnDrag(
  props: PropsOf<'reorderable'>,
  columns: Pick<TableColumns, 'shown' | 'move'>,
  reportError: ReportError,
) {
  const config = useConfig()
  const attributes = shallowRef<ReturnType<typeof createColumnDrag>>()
  const load = async () =>
    (attributes.value ??= (await import('./column-drag.ts')).createColumnDrag(config, columns))
  onMounted(() =>
    watch(
      () => props.reorderable,
      (isOn) => isOn && load().catch(reportError),
      { immediate: true },
    ),
  )
  return (column: Column) => (props.reorderable ? attributes.value?.(column) : undefined)
}
