import type { ShallowRef, Slots } from 'vue'
import type { TableProps } from './types.ts'

/** Inside the table, rows are plain records. */
export type Row = Record<string, unknown>

/** The props that one part of the table reads. They are reactive: read them where they are used. */
export type PropsOf<Name extends keyof TableProps<Row>> = Readonly<Pick<TableProps<Row>, Name>>

export type LiveSlots = Readonly<ShallowRef<Slots>>

export type ReportError = (error: unknown) => void
