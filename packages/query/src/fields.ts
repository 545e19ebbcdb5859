import type { FieldType } from './field-type.ts'
import { type Aggregate, AGGREGATES, type FilterAction } from './query.ts'

export type { Aggregate }

/** What a query may do with a field. A table column is one of these, so one list serves both sides. */
export interface QueryField {
  /** Path of the field, such as `customer.name`. */
  field: string
  /** What it holds. Without one, a server takes the type of its `lookup`, or else text. */
  type?: FieldType
  /** Makes a field without a `type` a number. */
  currency?: string
  /** Makes a field without a `type` a number. */
  percent?: boolean
  /** Its choices as `{ value, label }`. A search looks in the labels. Only a plain list is read. */
  lookup?: unknown
  /** Names choices that are kept elsewhere. */
  lookupKey?: string
  /** Whether rows can be sorted by it. By default they can, unless it is a list. */
  sortable?: boolean
  /** Whether conditions can test it. By default they can. */
  filterable?: boolean
  /** Whether the search looks in it. By default text and choices are searched; a number must be equal. */
  searchable?: boolean
  /** Whether rows can be grouped by it, and a query can aggregate it. By default, if it can be filtered and is no list. */
  groupable?: boolean
  /** A figure to compute for it. */
  aggregate?: Aggregate
}

export interface Choice {
  value: unknown
  label: string
}

export function choicesOf(field: QueryField | undefined): Choice[] | undefined {
  if (!Array.isArray(field?.lookup)) return undefined
  return field.lookup.map((option: unknown) => {
    if (option === null || typeof option !== 'object') return { value: option, label: String(option) }
    const { value, label } = option as Partial<Choice>
    return { value, label: String(label ?? value) }
  })
}

export function typeOf(field: QueryField | undefined): FieldType {
  if (field?.type) return field.type
  if (field?.currency || field?.percent) return 'number'
  const kind = typeof choicesOf(field)?.find((choice) => choice.value != null)?.value
  return kind === 'number' || kind === 'boolean' ? kind : kind === 'bigint' ? 'integer' : 'text'
}

export const isNumeric = (type: FieldType | undefined) => type === 'number' || type === 'integer'
export const isTemporal = (type: FieldType | undefined) => type === 'date' || type === 'datetime'

export const isFreeText = (field: QueryField) => typeOf(field) === 'text' && !field.lookup && !field.lookupKey
export const isSortable = (field: QueryField) => field.sortable ?? field.type !== 'list'
export const isFilterable = (field: QueryField) => field.filterable ?? true
export const isGroupable = (field: QueryField) =>
  field.groupable !== false && isFilterable(field) && field.type !== 'list'
export const isSearchable = (field: QueryField) =>
  field.searchable ?? (Array.isArray(field.lookup) || isFreeText(field))

export function assertAggregate({ field, aggregate }: Pick<QueryField, 'field' | 'aggregate'>): void {
  if (aggregate && !AGGREGATES.includes(aggregate))
    throw new TypeError(`Strapvue: "${aggregate}", on the field "${field}", is not an aggregate.`)
}

export const findField = <Field extends QueryField>(fields: readonly Field[] | undefined, name: string) =>
  fields?.find((field) => field.field === name)

const EQUALITY = ['equal', 'notEqual'] as const
const ORDER = ['greaterThanOrEqual', 'lessThanOrEqual', 'greaterThan', 'lessThan'] as const
const ANY_TYPE = ['in', 'isEmpty', 'isNotEmpty'] as const

/** The actions that make sense for a type, the most usual first. */
export function actionsFor(type: FieldType): FilterAction[] {
  if (type === 'text')
    return ['contains', 'notContains', ...EQUALITY, 'startsWith', 'endsWith', ...ORDER, ...ANY_TYPE]
  if (type === 'list') return ['contains', 'notContains', ...ANY_TYPE]
  return type === 'boolean' ? [...EQUALITY, ...ANY_TYPE] : [...EQUALITY, ...ORDER, ...ANY_TYPE]
}
