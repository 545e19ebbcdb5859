import { readState } from '../state/table-state.ts'
import type { ColumnPin } from '../types.ts'
import type { TableColumns } from './useColumns.ts'

export type Arrangement = Pick<TableColumns, 'state' | 'change'>

export const setVisible = ({ state, change }: Arrangement, field: string, visible: boolean) =>
  change({ hidden: { ...state.value.hidden, [field]: !visible } })

export const setPin = ({ state, change }: Arrangement, field: string, side: ColumnPin | null) =>
  change({ pinned: { ...state.value.pinned, [field]: side } })

export const reset = ({ change }: Arrangement) => change(readState(undefined))
