import type { FieldType } from '../field-type.ts'
import { choicesOf, isNumeric, type QueryField, typeOf } from '../fields.ts'
import { readStamp } from '../moments.ts'
import { quote } from '../query-error.ts'
import { type FilterCondition, isTextAction, type QueryValue } from '../query.ts'
import { isBlank, toComparable } from '../values.ts'

const SAMPLES: Partial<Record<FieldType, QueryValue>> = {
  number: 0,
  integer: 0,
  boolean: true,
  date: '2000-01-01',
  datetime: '2000-01-01T00:00:00',
  time: '00:00:00',
}

/** A value that the back end can convert to the field's type. Text has none, since it may be a Guid or an enum. */
export const sampleOf = (field: QueryField | undefined): QueryValue | undefined =>
  (choicesOf(field)?.find(({ value }) => !isBlank(value))?.value as QueryValue | undefined) ??
  SAMPLES[typeOf(field)]

/** Whether the back end can convert a value to a type. */
export function fits(type: FieldType, value: unknown): boolean {
  const read = toComparable[type](value)
  return type === 'integer' ? typeof read === 'bigint' || Number.isInteger(read) : read !== undefined
}

/** What the back end would throw on or misread in a condition that has a value. */
export function obstacleIn(
  { action, value }: FilterCondition,
  field: QueryField | undefined,
): string | undefined {
  const type = typeOf(field)
  if (type === 'list') return 'a condition on a list'
  if (isTextAction(action)) return type === 'text' ? undefined : `${action} on the type ${type}`
  if (!fits(type, value)) return `${quote(value)} as the type ${type}`
  if (action === 'equal' || action === 'notEqual' || isNumeric(type)) return undefined
  if (type === 'boolean' || typeof value === 'boolean') return `${action} on the type boolean`
  // A field without a type may hold what its value looks like.
  const mayHaveOrder = !field?.type && (readStamp(value) || fits('number', value) || fits('time', value))
  return type === 'text' && !mayHaveOrder ? `${action} on the type text` : undefined
}
