export type { TableProps as GroupProps } from '../../table/parts/rows.ts'

export const LEVELS = ['status', 'score']
export const SUMMED = ['amount', 'quantity']

export interface GroupControls {
  /** Groups by `LEVELS`, with sums of `SUMMED`. Groups are closed, and in the order of their keys. */
  group: () => void
  open: (status: string) => void
}
