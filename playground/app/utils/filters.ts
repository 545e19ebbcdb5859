import { createQuery, type Filter, toSearchParams } from 'strapvue/query'
import { invoiceDefaults } from '#shared/invoices.ts'

/** The address of the invoices that match all the filters. */
export function listOf(...filters: Filter[]) {
  const query = createQuery({ ...invoiceDefaults, filter: { logic: 'and', filters } })
  return `/invoices?${toSearchParams(query, { defaults: invoiceDefaults })}`
}

export const unpaid: Filter = { field: 'status', action: 'in', value: ['sent', 'overdue'] }

/** Both days are included. */
export const between = (field: string, first: string, last: string): Filter[] => [
  { field, action: 'greaterThanOrEqual', value: first },
  { field, action: 'lessThanOrEqual', value: last },
]
