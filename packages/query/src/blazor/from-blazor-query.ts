import {
  checkDepth,
  expectList,
  expectObject,
  expectText,
  limitsOf,
  type ParseQueryOptions,
  readJson,
} from '../formats/limits.ts'
import { readQuery } from '../formats/read-query.ts'
import { QueryError, quote } from '../query-error.ts'
import {
  type Filter,
  isFilterGroup,
  isTextAction,
  joinFilters,
  type QueryPageOptions,
  type QueryValue,
} from '../query.ts'
import { keepBigIntegers, readTypedValue } from './read-value.ts'
import { WIRE_ACTIONS } from './wire.ts'

/** How `fromBlazorQuery` names and checks fields. */
export interface FromBlazorOptions extends ParseQueryOptions {
  /** Turns a .NET property path into the name of a field. */
  mapField?: (property: string) => string
}

type Json = Record<string, unknown>

/** Keys are camelCase or PascalCase, depending on the form and on the host's serializer options. */
const member = (node: Json, key: string) => node[key] ?? node[key[0]!.toUpperCase() + key.slice(1)]

function readEnum(value: unknown, names: string[], path: string): number {
  const index = names.findIndex(
    (name, number) =>
      (value ?? 0) === number || (typeof value === 'string' && value.toLowerCase() === name.toLowerCase()),
  )
  if (index < 0) throw new QueryError(path, `expected one of ${names.join(', ')}, found ${quote(value)}`)
  return index
}

function readValue(node: Json, path: string): QueryValue {
  const value = member(node, 'fieldValue')
  if (typeof value !== 'object' || !('$type' in value!))
    return readTypedValue(value, member(node, 'fieldValueType'), path)
  const tagged = value as Json
  if (tagged.value == null) throw new QueryError(`${path}.value`, 'the value is missing')
  return readTypedValue(tagged.value, tagged.$type, path)
}

/** Gives `undefined` for a node that every row meets. */
function readNode(
  input: unknown,
  path: string,
  depth: number,
  options: FromBlazorOptions,
): Filter | undefined {
  const node = expectObject(input, path)
  const children = expectList(member(node, 'filters') ?? [], `${path}.filters`)
  if (children.length) {
    checkDepth(depth, path, limitsOf(options))
    const logic = readEnum(member(node, 'filterLogic'), ['And', 'Or'], `${path}.filterLogic`) ? 'or' : 'and'
    const parts = children.map((child, index) =>
      readNode(child, `${path}.filters[${index}]`, depth + 1, options),
    )
    return logic === 'or' && parts.includes(undefined) ? undefined : joinFilters(logic, parts)
  }
  if (!member(node, 'fieldKey') || member(node, 'fieldValue') == null) return undefined

  const property = expectText(member(node, 'fieldKey'), `${path}.fieldKey`)
  const names = WIRE_ACTIONS.map(([name]) => name)
  const [name, action] = WIRE_ACTIONS[readEnum(member(node, 'filterAction'), names, `${path}.filterAction`)]!
  if (!action) {
    const kind = name === 'CustomPredicate' ? 'a function' : 'a regular expression'
    throw new QueryError(`${path}.filterAction`, `${name} (${kind}) on ${quote(property)} has no counterpart`)
  }
  const field = options.mapField?.(property) ?? property
  const value = readValue(node, `${path}.fieldValue`)
  if (isTextAction(action)) return { field, action, value, matchCase: true }
  // There, a nullable that is empty fails NotEqual, although a null string passes it.
  if (action === 'notEqual' && typeof value !== 'string') {
    return {
      logic: 'and',
      filters: [
        { field, action, value },
        { field, action: 'isNotEmpty' },
      ],
    }
  }
  return { field, action, value }
}

function readSort(json: Json, { mapField = (property) => property }: FromBlazorOptions) {
  const list = (key: string) =>
    expectList(json[key] ?? [], key).map((entry, index) => expectText(entry, `${key}[${index}]`))
  const order = readEnum(json.sortOrder, ['Unset', 'Asc', 'Desc'], 'sortOrder')
  const header =
    json.sortName && order ? [`${expectText(json.sortName, 'sortName')} ${order === 2 ? 'desc' : 'asc'}`] : []
  const entries =
    [list('advancedSortList'), header, list('sortList')].find((candidate) => candidate.length) ?? []
  return entries
    .map((entry) => entry.trim().split(/\s+/))
    .filter(([property]) => property)
    .map(([property, direction]) => ({
      field: mapField(property!),
      order: direction?.toLowerCase() === 'desc' ? 'desc' : 'asc',
    }))
}

const conjuncts = (filter?: Filter): Filter[] =>
  !filter
    ? []
    : isFilterGroup(filter) && filter.logic === 'and'
      ? filter.filters.flatMap(conjuncts)
      : [filter]

/** There a search model filters nothing by itself, so only the entries that became conditions are kept. */
function readSearchModel(json: Json, filter: Filter | undefined, options: FromBlazorOptions) {
  if (json.searchModel == null) return undefined
  const model = expectObject(json.searchModel, 'searchModel')
  const isTagged = typeof model.type === 'string' && typeof model.value === 'object'
  const conditions = conjuncts(filter).filter((part) => 'field' in part)
  const entries = Object.entries(isTagged ? (model.value ?? {}) : model).flatMap(([property, value]) => {
    const names = [property, property.charAt(0).toUpperCase() + property.slice(1)]
    const fields = names.map((name) => options.mapField?.(name) ?? name)
    const produced = conditions.find(
      (part) =>
        fields.includes(part.field) && part.value === value && ['equal', 'contains'].includes(part.action),
    )
    return produced ? [[produced.field, value]] : []
  })
  return entries.length ? Object.fromEntries(entries) : undefined
}

/**
 * Reads BootstrapBlazor's `QueryPageOptions` JSON, in its present form or the earlier one with
 * `filterKeyValueAction`. What has no counterpart is refused with a `QueryError` that names it.
 */
export function fromBlazorQuery(input: unknown, options: FromBlazorOptions = {}): QueryPageOptions {
  const json = readJson(input, limitsOf(options), keepBigIntegers)
  const list = (key: string) =>
    expectList(json[key] ?? [], key).map((wrapper, index) => {
      const path = `${key}[${index}]`
      return readNode(member(expectObject(wrapper, path), 'filter'), `${path}.Filter`, 1, options)
    })
  const searches = list('searches')
  const tree = json.filterKeyValueAction
  const filter = joinFilters('and', [
    searches.includes(undefined) ? undefined : joinFilters('or', searches),
    ...['customerSearches', 'advanceSearches', 'filters'].flatMap(list),
    tree == null ? undefined : readNode(tree, 'filterKeyValueAction', 1, options),
  ])
  return readQuery(
    {
      pageIndex: json.pageIndex,
      pageItems: json.pageItems,
      startIndex: json.isVirtualScroll ? (json.startIndex ?? 0) : undefined,
      sort: readSort(json, options),
      // Its conditions are in the filter already, so the text itself searches no field.
      ...(json.searchText ? { searchText: json.searchText, searchFields: [] } : {}),
      searchModel: readSearchModel(json, filter, options),
      filter,
    },
    options,
  )
}
