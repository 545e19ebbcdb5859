import { type Expression, sql } from 'kysely'

/** A column or an expression of cents, read as euros. */
export const euros = (cents: string | Expression<unknown>) =>
  sql<number>`${typeof cents === 'string' ? sql.ref(cents) : cents} / 100.0`
