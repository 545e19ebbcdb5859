import type { QueryField } from './fields.ts'
import { quote } from './query-error.ts'
import { toComparable } from './values.ts'

/** An unknown type is the app's fault and not the query's, so this is no `QueryError`. */
export function assertFieldTypes(fields: readonly QueryField[] = []): void {
  const types = Object.keys(toComparable)
  for (const { field, type } of fields) {
    if (type && !types.includes(type))
      throw new TypeError(
        `Strapvue: ${quote(type)}, on the field ${quote(field)}, is not a type. Use one of ${types.join(', ')}.`,
      )
  }
}
