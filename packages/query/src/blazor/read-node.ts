import { choicesOf, findField, type QueryField, typeOf } from '../fields.ts'
import {
  checkDepth,
  expectList,
  expectObject,
  expectText,
  limitsOf,
  type ParseQueryOptions,
} from '../formats/limits.ts'
import { QueryError, quote } from '../query-error.ts'
import { type Filter, type FilterCondition, isFilterGroup, isTextAction, joinFilters } from '../query.ts'
import { checkNodeKeys, checkSpelling, toPascalCase } from './check-shape.ts'
import { conditionOnDay, dayAsMidnight } from './read-day.ts'
import { isEnum, isGuid, isValueType, readTextAs, readTypedValue } from './read-value.ts'
import { WIRE_ACTIONS } from './wire.ts'

/** How `fromBlazorQuery` names and checks fields. */
export interface FromBlazorOptions extends ParseQueryOptions {
  /** Turns a .NET property path into the name of a field. */
  mapField?: (property: string) => string
}

export type Json = Record<string, unknown>

/** Keys are camelCase or PascalCase, depending on the form and on the host's serializer options. */
export const member = (node: Json, key: string) => node[key] ?? node[toPascalCase(key)]

export function readEnum(value: unknown, names: string[], path: string): number {
  const index = names.findIndex(
    (name, number) =>
      (value ?? 0) === number || (typeof value === 'string' && value.toLowerCase() === name.toLowerCase()),
  )
  if (index < 0) throw new QueryError(path, `expected one of ${names.join(', ')}, found ${quote(value)}`)
  return index
}

function readValue(node: Json, path: string) {
  const written = member(node, 'fieldValue')
  const isTagged = typeof written === 'object' && '$type' in written!
  const [value, tag] = isTagged
    ? [(written as Json).value, written.$type]
    : [written, member(node, 'fieldValueType')]
  if (value == null) throw new QueryError(`${path}.value`, 'the value is missing')
  return { value: readTypedValue(value, tag, path), tag, sent: value }
}

const isEquality = (part: Filter): part is FilterCondition =>
  !isFilterGroup(part) && (part.action === 'equal' || part.action === 'in')

/** Joins alternatives. A field's Equals become one `in`, which counts as one condition however many are ticked. */
export function anyOf(parts: (Filter | undefined)[]): Filter | undefined {
  const alternatives: Filter[] = []
  const places = new Map<string, number>()
  for (const part of parts) {
    if (!part) return undefined
    if (isEquality(part) && places.has(part.field)) {
      const place = places.get(part.field)!
      const value = [(alternatives[place] as FilterCondition).value!, part.value!].flat()
      alternatives[place] = { field: part.field, action: 'in', value }
      continue
    }
    if (isEquality(part)) places.set(part.field, alternatives.length)
    alternatives.push(part)
  }
  return joinFilters('or', alternatives)
}

/** A Guid has no case there. .NET writes it in small letters, and some drivers in capitals. */
function conditionOnGuid(field: string, action: FilterCondition['action'], guid: string): Filter | undefined {
  const spellings = [...new Set([guid.toLowerCase(), guid.toUpperCase()])]
  if (action === 'equal') return { field, action: 'in', value: spellings }
  if (action !== 'notEqual') return undefined
  const unequal = spellings.map((value) => ({ field, action, value }))
  return { logic: 'and', filters: [...unequal, { field, action: 'isNotEmpty' }] }
}

/** Whether its choices are all names, so that no row holds an enum's number. */
function holdsNames(field: QueryField | undefined): boolean {
  const values = (choicesOf(field) ?? []).map(({ value }) => value).filter((value) => value != null)
  return values.length > 0 && values.every((value) => typeof value === 'string' && !/^-?\d+$/.test(value))
}

/** Gives `undefined` for a node that every row meets. */
export function readNode(
  input: unknown,
  path: string,
  depth: number,
  options: FromBlazorOptions,
): Filter | undefined {
  const node = expectObject(input, path)
  checkSpelling(node, path, [
    'fieldKey',
    'fieldValue',
    'fieldValueType',
    'filterAction',
    'filterLogic',
    'filters',
  ])
  const children = expectList(member(node, 'filters') ?? [], `${path}.filters`)
  if (children.length) {
    checkDepth(depth, path, limitsOf(options))
    checkNodeKeys(node, path, ['filterLogic'])
    const logic = readEnum(member(node, 'filterLogic'), ['And', 'Or'], `${path}.filterLogic`) ? 'or' : 'and'
    const parts = children.map((child, index) =>
      readNode(child, `${path}.filters[${index}]`, depth + 1, options),
    )
    return logic === 'or' ? anyOf(parts) : joinFilters(logic, parts)
  }
  checkNodeKeys(node, path, ['fieldKey', 'fieldValue', 'filterAction'])
  if (!member(node, 'fieldKey') || member(node, 'fieldValue') == null) return undefined

  const property = expectText(member(node, 'fieldKey'), `${path}.fieldKey`)
  const names = WIRE_ACTIONS.map(([name]) => name)
  const [name, action] = WIRE_ACTIONS[readEnum(member(node, 'filterAction'), names, `${path}.filterAction`)]!
  if (!action) {
    const kind = name === 'CustomPredicate' ? 'a function' : 'a regular expression'
    throw new QueryError(`${path}.filterAction`, `${name} (${kind}) on ${quote(property)} has no counterpart`)
  }
  const field = options.mapField?.(property) ?? property
  const { value, tag, sent } = readValue(node, `${path}.fieldValue`)
  if (isTextAction(action)) return { field, action, value, matchCase: true }
  const onGuid = isGuid(tag) && conditionOnGuid(field, action, String(value))
  if (onGuid) return onGuid
  const known = findField(options.fields, field)
  if (isEnum(tag) && typeof value !== 'string' && holdsNames(known))
    throw new QueryError(
      `${path}.fieldValue`,
      `the enum's number ${quote(value)} cannot be matched with the names that ${quote(field)} holds`,
    )
  const type = typeOf(known)
  const typed = readTextAs(type, value, `${path}.fieldValue`)
  const plain = { field, action, value: type === 'datetime' ? dayAsMidnight(typed) : typed }
  const condition = (type === 'date' && conditionOnDay(plain, sent)) || plain
  const isText = typeof value === 'string' && !isValueType(tag) && type === 'text'
  // There, a nullable that is empty fails NotEqual, although a null string passes it.
  if (condition.action === 'notEqual' && !isText) {
    return { logic: 'and', filters: [condition, { field, action: 'isNotEmpty' }] }
  }
  return condition
}
