import type { FieldType } from '@strapvue/query'
import { typeOf } from '@strapvue/query/fields.ts'
import { readStamp } from '@strapvue/query/moments.ts'
import { decimalAsText, toTime } from '@strapvue/query/values.ts'
import type { Reasons } from '../errors.ts'
import { isKeyPart } from '../keys.ts'
import { MAX_NESTING } from '../limits.ts'
import type { Row, SourceField } from '../source.ts'
import { decimalPlaces, isNumeric } from '../values/decimals.ts'
import { isContainer } from '../values/kinds.ts'
import { memberKeysIn } from './member-keys.ts'
import type { Flat, Shape } from './shape.ts'

const isNumber = (value: unknown) => isNumeric(decimalAsText(value))

const FITS: Record<FieldType, (value: unknown) => boolean> = {
  text: (value) => typeof value === 'string',
  number: isNumber,
  integer: (value) => isNumber(value) && !decimalPlaces(String(value)),
  boolean: (value) => typeof value === 'boolean',
  date: (value) => !!readStamp(value),
  datetime: (value) => !!readStamp(value),
  time: (value) => !!toTime(value),
  list: Array.isArray,
}

export const fitsType = (value: unknown, type: FieldType) =>
  value === null || value === '' || FITS[type](value)

/** No database holds all of these as they are, and JSON would turn some into `null`. */
function isStorable(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return !/\0|\p{Surrogate}/u.test(value)
  if (typeof value === 'number' || value instanceof Date) return Number.isFinite(Number(value))
  if (isContainer(value))
    return (
      isNumber(value) ||
      (depth < MAX_NESTING && Object.values(value).every((part) => isStorable(part, depth + 1)))
    )
  return value == null || typeof value === 'boolean' || typeof value === 'bigint'
}

/** The type that a field states, or that its format or choices imply. */
export function statedType(field: SourceField | undefined): FieldType | undefined {
  const type = typeOf(field)
  return field?.type ?? (type === 'text' ? undefined : type)
}

function fitsField(value: unknown, field: SourceField | undefined) {
  const type = statedType(field)
  if (!isStorable(value) || (type && !fitsType(value, type))) return false
  const members = field ? memberKeysIn(field, value) : []
  if (members.some((member) => member.isMisshapen || ![member.value].flat().every(isKeyPart))) return false
  if (!field?.reference || value === null) return true
  return (type === 'list' && Array.isArray(value) ? value : [value]).every(isKeyPart)
}

/** What can be said against values without knowing the stored row. */
export function checkValues(values: Flat, shape: Shape, isFixed: (name: string) => boolean): Reasons {
  const reasons: Reasons = new Map()
  for (const [name, value] of Object.entries(values)) {
    const field = shape.fieldNamed(name)
    if (!shape.has(name)) reasons.set(name, 'unknownField')
    else if (isFixed(name) || field?.ignore || field?.readonly === true) reasons.set(name, 'readonly')
    else if (!fitsField(value, field)) reasons.set(name, 'unstorable')
  }
  return reasons
}

export const isReadonlyFor = ({ readonly }: SourceField, row: Row): boolean =>
  !!(typeof readonly === 'function' ? readonly(row as never) : readonly)

/** The written fields that are read-only for this row. */
export function checkLocks(values: Flat, shape: Shape, row: Row): Reasons {
  const isLocked = (name: string) => isReadonlyFor(shape.fieldNamed(name) ?? { field: name }, row)
  return new Map(Object.keys(values).flatMap((name) => (isLocked(name) ? [[name, 'readonly'] as const] : [])))
}
