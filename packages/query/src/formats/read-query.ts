import type { QueryPageOptions } from '../query.ts'
import { checkFields, checkGrouping } from './check-fields.ts'
import type { ParseQueryOptions } from './limits.ts'
import { type DecodeValue, readShape } from './read-shape.ts'

/** Builds a query from untrusted data. Every format ends here, so all have the same limits and allow-list. */
export function readQuery(
  input: unknown,
  options: ParseQueryOptions,
  decode?: DecodeValue,
): QueryPageOptions {
  const query = readShape(input, options, decode)
  checkGrouping(query)
  if (options.fields) checkFields(query, options.fields, options.searchKeys)
  return query
}
