import type { Reference } from '@strapvue/data/source.ts'

/** A reference in a filter: there is no record to narrow its choices by, and no reason to add one. */
export const forSearching = ({ source, label, filter }: Reference<never>): Reference => ({
  source,
  label,
  filter: typeof filter === 'function' ? undefined : filter,
  create: false,
})
