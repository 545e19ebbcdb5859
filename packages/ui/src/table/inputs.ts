import type { ShallowRef, Slots } from 'vue'
import type { RowKey, TableProps } from './types.ts'

/** Holds the key of a row that the user has added to a batch, and that is not stored yet. */
export const NEW_KEY = Symbol()

/** Inside the table, rows are plain records. */
export type Row = Record<string, unknown>

export const newKeyOf = (row: Row) => (row as { [NEW_KEY]?: RowKey })[NEW_KEY]

/** The props that one part of the table reads. They are reactive: read them where they are used. */
export type PropsOf<Name extends keyof TableProps<Row>> = Readonly<Pick<TableProps<Row>, Name>>

export type LiveSlots = Readonly<ShallowRef<Slots>>

export type ReportError = (error: unknown) => void
