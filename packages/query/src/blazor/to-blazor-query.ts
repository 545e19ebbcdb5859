import { assertFieldTypes } from '../assert-field-types.ts'
import { findField, isNumeric, isSearchable, type QueryField, typeOf } from '../fields.ts'
import { copyForWriting } from '../formats/read-shape.ts'
import { DAY, LATEST, readStamp, wallOf, wallText } from '../moments.ts'
import { QueryError, quote } from '../query-error.ts'
import {
  DEFAULT_PAGE_ITEMS,
  type Filter,
  type FilterAction,
  type FilterCondition,
  type FilterGroup,
  isFilterGroup,
  isTextAction,
  type QueryPageOptions,
  type QueryValue,
  type SortItem,
} from '../query.ts'
import { searchConditions, searchModelConditions } from '../to-filter.ts'
import { isBlank, toComparable, toText } from '../values.ts'
import { fits, obstacleIn, sampleOf } from './expressible.ts'
import { finerDigits } from './read-value.ts'
import { type BlazorFilter, type BlazorQuery, WIRE_ACTIONS } from './wire.ts'

/** How `toBlazorQuery` names and types fields. */
export interface ToBlazorOptions {
  /** The table's columns. They say which fields are searched, and which hold days or timestamps. */
  fields?: readonly QueryField[]
  /** The choices of each `lookupKey`, so that a search can look in their labels. */
  lookups?: Readonly<Record<string, readonly unknown[]>>
  /** Turns the name of a field into its .NET property path. */
  mapField?: (field: string) => string
  /** Assembly-qualified name of the back end's search model. Without it only the model's conditions are sent. */
  searchModelType?: string
}

type WireValue = Pick<BlazorFilter, 'fieldValueType' | 'fieldValue'>

const tagged = (type: string, fieldValue: BlazorFilter['fieldValue']): WireValue => ({
  fieldValueType: `System.${type}`,
  fieldValue,
})

/** `DateTime.MaxValue`, which often stands for "no end". */
const LAST_TICK = tagged('DateTime', '9999-12-31T23:59:59.9999999')

function writeValue(value: QueryValue): WireValue {
  if (value instanceof Date) return tagged('DateTime', value.toISOString())
  if (typeof value === 'boolean') return tagged('Boolean', value)
  // The back end converts text to the property's type, which keeps every digit of a bigint.
  if (typeof value !== 'number') return tagged('String', String(value))
  if (Number.isSafeInteger(value)) return tagged(value === (value | 0) ? 'Int32' : 'Int64', value)
  return tagged(String(value).includes('e') ? 'Double' : 'Decimal', value)
}

const group = (logic: 'and' | 'or', filters: BlazorFilter[]): BlazorFilter => ({
  fieldKey: null,
  fieldValue: null,
  filterAction: 0,
  filterLogic: logic === 'or' ? 1 : 0,
  filters,
})

function writeCondition(condition: FilterCondition, path: string, options: ToBlazorOptions): BlazorFilter {
  const { field, action, value } = condition
  function refuse(what: string): never {
    throw new QueryError(path, `BootstrapBlazor cannot express ${what} (on ${quote(field)})`)
  }
  const definition = findField(options.fields, field)
  if (action === 'in' && Array.isArray(value)) {
    if (!value.length) {
      // An empty group would match every row. No row both has a value and lacks it.
      const sample = sampleOf(definition) ?? refuse('in with an empty list')
      const both = (['equal', 'notEqual'] as const).map((action) => ({ field, action, value: sample }))
      return group(
        'and',
        both.map((part) => writeCondition(part, path, options)),
      )
    }
    return group(
      'or',
      value.map((entry) => writeCondition({ field, action: 'equal', value: entry }, path, options)),
    )
  }
  if (!WIRE_ACTIONS.some(([, known]) => known === action)) refuse(action)
  if (isBlank(value) || Array.isArray(value))
    refuse(`${action} with ${Array.isArray(value) ? 'a list' : 'a blank value'}`)
  const obstacle = obstacleIn(condition, definition)
  if (obstacle) refuse(obstacle)
  const type = definition && typeOf(definition)

  const leaf = (action: FilterAction, value: WireValue): BlazorFilter => ({
    fieldKey: options.mapField?.(field) ?? field,
    ...value,
    filterAction: WIRE_ACTIONS.findIndex(([, known]) => known === action),
    filterLogic: 0,
    filters: [],
  })
  if (isTextAction(action)) return leaf(action, writeValue(toText(value)!))
  // There, the text "1" is false.
  if (type === 'boolean') return leaf(action, writeValue(toComparable.boolean(value)!))
  const isCalendar = type === undefined || type === 'date' || type === 'datetime'
  const stamp = isCalendar ? readStamp(value) : undefined
  // A moment stands for its local day here, where the back end would compare it with each day's midnight.
  if (stamp && type === 'date') return leaf(action, writeValue(wallText(wallOf(stamp)).split('T')[0]!))
  const number = isNumeric(type) ? toComparable.number(value) : undefined
  // Not as a String, which the back end would read in its own culture.
  if (typeof number === 'string') return leaf(action, tagged('Decimal', number))
  if (!stamp) return leaf(action, writeValue(number ?? value!))

  const digits = finerDigits(value)
  // Not as a String, which the back end would move to its own zone.
  if (stamp.zoned) return leaf(action, tagged('DateTime', `${wallText(stamp.time)}${digits}Z`))
  const at = (wall: number) => tagged('DateTime', (wallText(wall) + digits).replace(/\.000$/, ''))
  if (!stamp.wholeDay || action === 'lessThan' || action === 'greaterThanOrEqual')
    return leaf(action, at(stamp.time))
  // There a day is its first instant, so the whole day has to be spelled out.
  const [start, next] = [at(stamp.time), stamp.time + DAY]
  const [untilEnd, afterEnd] =
    next > LATEST
      ? [leaf('lessThanOrEqual', LAST_TICK), leaf('greaterThan', LAST_TICK)]
      : [leaf('lessThan', at(next)), leaf('greaterThanOrEqual', at(next))]
  if (action === 'equal') return group('and', [leaf('greaterThanOrEqual', start), untilEnd])
  if (action === 'notEqual') return group('or', [leaf('lessThan', start), afterEnd])
  return action === 'greaterThan' ? afterEnd : untilEnd
}

/** There, NotEqual on anything but text already leaves out the empty rows. */
function isImplied(part: Filter, { logic, filters }: FilterGroup, { fields }: ToBlazorOptions) {
  if (logic === 'or' || isFilterGroup(part) || part.action !== 'isNotEmpty') return false
  const definition = findField(fields, part.field)
  const isText = (value: unknown) =>
    typeof value === 'string' &&
    (definition ? typeOf(definition) === 'text' : !readStamp(value) && !fits('time', value))
  return filters.some(
    (other) =>
      'field' in other && other.field === part.field && other.action === 'notEqual' && !isText(other.value),
  )
}

function writeFilter(filter: Filter, path: string, options: ToBlazorOptions): BlazorFilter {
  if (!isFilterGroup(filter)) return writeCondition(filter, path, options)
  const parts = filter.filters.flatMap((part, index) =>
    isImplied(part, filter, options) ? [] : [writeFilter(part, `${path}.filters[${index}]`, options)],
  )
  return group(filter.logic, parts)
}

function writeSearch(query: QueryPageOptions, options: ToBlazorOptions): BlazorFilter[] {
  const conditions = searchConditions(query, options.fields)
  const { fields } = options
  if (query.searchText?.trim() && !conditions.length && fields && !fields.some(isSearchable))
    throw new QueryError('searchText', 'no field is searchable, so BootstrapBlazor would give every row')
  const possible = conditions.filter(({ field, action, value }) => {
    const definition = findField(fields, field)
    if ((definition?.lookupKey || definition?.lookup) && !Array.isArray(definition.lookup))
      throw new QueryError(
        'searchText',
        `the labels of ${quote(field)} are unknown; give them in the option lookups, or as its lookup`,
      )
    return !isBlank(value) && (action !== 'equal' || fits(typeOf(definition), value))
  })
  // An empty list of searches would match every row, where this search matches none.
  const none = conditions
    .slice(0, 1)
    .map(({ field }): FilterCondition => ({ field, action: 'in', value: [] }))
  return (possible.length ? possible : none).map((part) => writeCondition(part, 'searchText', options))
}

/** Without the model itself, an entry that is no field would go nowhere. */
function checkSearchModel(
  { searchModel = {} }: QueryPageOptions,
  { fields, searchModelType }: ToBlazorOptions,
) {
  const lost = Object.keys(searchModel).find((key) => !isBlank(searchModel[key]) && !findField(fields, key))
  if (fields && !searchModelType && lost)
    throw new QueryError(
      `searchModel.${lost}`,
      'it is not a field, so it can only be sent with searchModelType',
    )
}

function withLookups(options: ToBlazorOptions): ToBlazorOptions {
  const lookups = new Map(Object.entries(options.lookups ?? {}))
  const fields = options.fields?.map((field) =>
    !field.lookup && lookups.has(field.lookupKey!)
      ? { ...field, lookup: lookups.get(field.lookupKey!) }
      : field,
  )
  return { ...options, fields }
}

function writeSort(sort: SortItem[], property: (field: string) => string): BlazorQuery {
  const direction = ({ order }: SortItem) => (order === 'asc' ? 'Asc' : 'Desc')
  if (sort.length < 2)
    return sort[0] ? { sortName: property(sort[0].field), sortOrder: direction(sort[0]) } : {}
  const list = sort.map((item, index) => {
    const name = property(item.field)
    // There an entry is split at its spaces.
    if (/\s/.test(name))
      throw new QueryError(
        `sort[${index}]`,
        `BootstrapBlazor cannot express a space in ${quote(name)} in a sort of several levels`,
      )
    return `${name} ${direction(item)}`
  })
  return { sortList: list, advancedSortList: list }
}

const toJsonValue = (value: QueryValue): unknown =>
  Array.isArray(value) ? value.map(toJsonValue) : value === null ? null : writeValue(value).fieldValue

/**
 * Writes a query as BootstrapBlazor's `QueryPageOptions`, ready for `JSON.stringify`. What it cannot express is
 * refused with a `QueryError` that names it.
 */
export function toBlazorQuery(input: QueryPageOptions, options: ToBlazorOptions = {}): BlazorQuery {
  assertFieldTypes(options.fields)
  options = withLookups(options)
  const query = copyForWriting(input)
  for (const key of ['after', 'timeZone', 'groupBy', 'aggregates'] as const) {
    if (query[key] !== undefined) throw new QueryError(key, 'BootstrapBlazor cannot express it')
  }
  checkSearchModel(query, options)
  const { mapField = (field) => field, searchModelType } = options
  const model = Object.entries(query.searchModel ?? {}).map(([key, value]) => [
    mapField(key),
    toJsonValue(value),
  ])
  const wrap = (nodes: BlazorFilter[]) => (nodes.length ? nodes.map((node) => ({ Filter: node })) : undefined)
  const wire: BlazorQuery = {
    searchText: query.searchText || undefined,
    ...writeSort(query.sort, mapField),
    searchModel:
      searchModelType && model.length
        ? { type: searchModelType, value: Object.fromEntries(model) }
        : undefined,
    pageIndex: query.pageIndex > 1 ? query.pageIndex : undefined,
    startIndex: query.startIndex || undefined,
    pageItems: query.pageItems === DEFAULT_PAGE_ITEMS ? undefined : query.pageItems,
    ...(query.startIndex === undefined ? { isPage: true } : { isVirtualScroll: true }),
    searches: wrap(writeSearch(query, options)),
    customerSearches: wrap(
      searchModelConditions(query, options.fields).map((part) =>
        writeCondition(part, `searchModel.${part.field}`, options),
      ),
    ),
    filters: wrap(query.filter ? [writeFilter(query.filter, 'filter', options)] : []),
  }
  return Object.fromEntries(Object.entries(wire).filter(([, value]) => value !== undefined))
}
