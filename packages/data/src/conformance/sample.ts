import type { DataSource, SourceField } from '../source.ts'

/** A record of the conformance suite. */
export interface ConformanceRow {
  /** The key. The source makes it for a new record. */
  id: number
  /** Text of up to 100 characters. It is never null. */
  name: string
  /** A whole number. */
  stock: number | null
  /** A decimal with two places. */
  price: number | null
  /** Yes or no. */
  active: boolean | null
  /** A day, as `YYYY-MM-DD`. */
  since: string | null
}

/** What the suite asks a source to be made of. */
export interface ConformanceSetup {
  /** The records that it must hold, and no others. */
  rows: ConformanceRow[]
  /** Its fields. */
  fields: SourceField[]
}

export type Subject = DataSource<ConformanceRow, number>

export const sample = (): ConformanceSetup => ({
  rows: [
    { id: 1, name: 'Anvil', stock: 5, price: 10.25, active: true, since: '2025-01-31' },
    { id: 2, name: 'Bolt 100%', stock: 0, price: 0.1, active: false, since: '2024-02-29' },
    { id: 3, name: 'Crème', stock: null, price: 0.2, active: true, since: null },
    { id: 4, name: "Dowel's", stock: 5, price: null, active: null, since: '2025-12-31' },
  ],
  fields: [
    { field: 'name' },
    { field: 'stock', type: 'integer' },
    { field: 'price', type: 'number', aggregate: 'sum' },
    { field: 'active', type: 'boolean' },
    { field: 'since', type: 'date' },
  ],
})
