import type { FieldType } from './field-type.ts'
import { isTemporal } from './fields.ts'
import { foldText } from './fold-text.ts'
import { DAY, EARLIEST, LATEST, type Moment, momentAtWall, readStamp, startOfDay, wallOf } from './moments.ts'
import { QueryError, quote } from './query-error.ts'
import { type Filter, type FilterCondition, isFilterGroup, type QueryValue } from './query.ts'
import { isBlank, type Scalar, toComparable, toText } from './values.ts'

export type Operator = '=' | '<' | '<=' | '>' | '>='
export type TextPosition = 'contains' | 'startsWith' | 'endsWith'

interface Subject {
  field: string
  type: FieldType
}

/**
 * A filter with every question of meaning settled: blanks, conversions, days and zones. The evaluator and the
 * SQL translation both start from this, which is why they agree. Only `empty` is true of a blank.
 */
export type Predicate =
  | { kind: 'and' | 'or'; parts: Predicate[] }
  | { kind: 'not'; part: Predicate }
  | (Subject & { kind: 'empty' })
  | (Subject & { kind: 'oneOf'; values: Scalar[] })
  | (Subject & { kind: 'compare'; operator: Operator; value: Scalar })
  | (Subject & { kind: 'moment'; operator: Operator; value: Moment })
  | (Subject & { kind: 'text'; position: TextPosition; text: string; folded: boolean })

export interface PredicateContext {
  typeOf: (field: string) => FieldType
  timeZone?: string
  /** Takes the place of `timeZone` for fields of the type `date`. */
  dateZone?: string
}

const ALWAYS: Predicate = { kind: 'and', parts: [] }
const NEVER: Predicate = { kind: 'or', parts: [] }
const not = (part: Predicate): Predicate => ({ kind: 'not', part })

export const OPERATORS = {
  equal: '=',
  greaterThan: '>',
  greaterThanOrEqual: '>=',
  lessThan: '<',
  lessThanOrEqual: '<=',
} as const

function compareMoment(subject: Subject, operator: Operator, value: unknown, timeZone?: string): Predicate {
  const stamp = readStamp(value)
  if (!stamp) return NEVER
  const bound = (operator: Operator, value: Moment): Predicate => ({
    ...subject,
    kind: 'moment',
    operator,
    value,
  })
  const filled = not({ ...subject, kind: 'empty' })
  const wall = stamp.time < EARLIEST || stamp.time > LATEST ? stamp.time : wallOf(stamp, timeZone)
  // SQL cannot name a year outside 1 to 9999.
  if (wall < EARLIEST) return operator.startsWith('>') ? filled : NEVER
  if (wall > LATEST) return operator.startsWith('<') ? filled : NEVER
  if (!stamp.wholeDay && subject.type !== 'date') {
    const moment = stamp.zoned ? { wall, instant: stamp.time } : momentAtWall(wall, timeZone)
    const first = { ...moment, micros: stamp.micros }
    // A Date cannot say more than a millisecond, so it stands for all of it.
    const last = value instanceof Date ? { ...moment, micros: 999 } : first
    if (operator !== '=' || first === last)
      return bound(operator, operator === '>' || operator === '<=' ? last : first)
    return { kind: 'and', parts: [bound('>=', first), bound('<=', last)] }
  }

  const day = startOfDay(wall)
  const start = momentAtWall(day, timeZone)
  const end = day + DAY > LATEST ? undefined : momentAtWall(day + DAY, timeZone)
  if (operator === '<' || operator === '>=') return bound(operator, start)
  if (operator === '>') return end ? bound('>=', end) : NEVER
  const beforeEnd = end ? bound('<', end) : filled
  return operator === '<=' ? beforeEnd : { kind: 'and', parts: [bound('>=', start), beforeEnd] }
}

function oneOf(subject: Subject, wanted: QueryValue[], timeZone?: string): Predicate {
  const filled = wanted.filter((value) => !isBlank(value))
  const parts: Predicate[] = filled.length < wanted.length ? [{ ...subject, kind: 'empty' }] : []
  if (isTemporal(subject.type)) {
    parts.push(...filled.map((value) => compareMoment(subject, '=', value, timeZone)))
  } else {
    const values = filled.map(toComparable[subject.type]).filter((value) => value !== undefined)
    if (values.length) parts.push({ ...subject, kind: 'oneOf', values })
  }
  return { kind: 'or', parts }
}

function findText(
  subject: Subject,
  position: TextPosition,
  { value, matchCase }: FilterCondition,
): Predicate {
  if (subject.type === 'list') return isBlank(value) ? ALWAYS : oneOf(subject, [value!])
  const typed = toText(value) ?? ''
  const text = matchCase ? typed : foldText(typed)
  return text ? { ...subject, kind: 'text', position, text, folded: !matchCase } : ALWAYS
}

function fromCondition(condition: FilterCondition, context: PredicateContext): Predicate {
  const { field, action, value = null } = condition
  const subject = { field, type: context.typeOf(field) }
  const timeZone = (subject.type === 'date' && context.dateZone) || context.timeZone
  switch (action) {
    case 'isEmpty':
      return { ...subject, kind: 'empty' }
    case 'isNotEmpty':
      return not({ ...subject, kind: 'empty' })
    case 'equal':
      return oneOf(subject, [value], timeZone)
    case 'notEqual':
      return not(oneOf(subject, [value], timeZone))
    case 'in':
      return oneOf(subject, Array.isArray(value) ? value : [value], timeZone)
    case 'notContains':
      return not(findText(subject, 'contains', condition))
    case 'contains':
    case 'startsWith':
    case 'endsWith':
      return findText(subject, action, condition)
  }
  if (!Object.hasOwn(OPERATORS, action)) throw new QueryError('filter', `${quote(action)} is not an action`)
  if (isTemporal(subject.type)) return compareMoment(subject, OPERATORS[action], value, timeZone)
  const bound = subject.type === 'list' ? undefined : toComparable[subject.type](value)
  return bound === undefined
    ? NEVER
    : { ...subject, kind: 'compare', operator: OPERATORS[action], value: bound }
}

export function toPredicate(filter: Filter, context: PredicateContext): Predicate {
  if (!isFilterGroup(filter)) return fromCondition(filter, context)
  if (!filter.filters.length) return ALWAYS
  return { kind: filter.logic, parts: filter.filters.map((part) => toPredicate(part, context)) }
}
