import { isNumeric as isNumericType, isTemporal } from '@strapvue/query/fields.ts'
import { readStamp } from '@strapvue/query/moments.ts'
import { decimalAsText, isBlank, toComparable } from '@strapvue/query/values.ts'
import type { SourceField } from '../source.ts'
import { isNumeric, plainDigits } from '../values/decimals.ts'
import { sameValue } from '../values/same-value.ts'
import { statedType } from './check-values.ts'

/** Whether a stored value is the one that a caller read, in whichever form of its type each is written. */
export function holdsValue(stored: unknown, read: unknown, field: SourceField | undefined): boolean {
  const [a, b] = [decimalAsText(stored), decimalAsText(read)]
  if (sameValue(a, b)) return true
  const type = statedType(field)
  if (!type || type === 'list' || isBlank(a) || isBlank(b)) return false
  if (isNumericType(type)) return isNumeric(a) && isNumeric(b) && plainDigits(a) === plainDigits(b)
  if (isTemporal(type)) {
    const [left, right] = [readStamp(a), readStamp(b)]
    if (!left || !right) return false
    return (
      left.time === right.time && left.zoned === right.zoned && (left.micros ?? 0) === (right.micros ?? 0)
    )
  }
  const comparable = toComparable[type](a)
  return comparable !== undefined && comparable === toComparable[type](b)
}
