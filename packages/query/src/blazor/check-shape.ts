import { QueryError, quote } from '../query-error.ts'

const QUERY_KEY =
  /^(search(es|Text|Model)|sort(Name|List)|advancedSortList|page(Index|Items)|startIndex|is(Page|VirtualScroll)|(customer|advance)Searches|filters|filterKeyValueAction)$/i
const READ_KEYS =
  `searchText searchModel searches customerSearches advanceSearches filters filterKeyValueAction sortName
  sortOrder sortList advancedSortList pageIndex pageItems startIndex isPage isVirtualScroll`.split(/\s+/)
const NODE_KEY = /^[fF](ieldKey|ieldValue|ieldValueType|ilterAction|ilterLogic|ilters)$/

const keysOf = (value: unknown) => (typeof value === 'object' && value ? Object.keys(value) : [])

/** Whether a value is a condition, a wrapper of one, or a list of either. */
const holdsCondition = (value: unknown) =>
  [value]
    .flat()
    .flatMap((entry) => [entry, ...Object.values(keysOf(entry).length ? (entry as object) : {})])
    .some((node) => keysOf(node).some((key) => /^fieldKey$/i.test(key)))

export const toPascalCase = (key: string) => key.charAt(0).toUpperCase() + key.slice(1)

/** Of these keys, only one of the two spellings is read, so another would be dropped. */
export function checkSpelling(json: Record<string, unknown>, path?: string, known = READ_KEYS): void {
  const given = Object.keys(json).filter((key) => json[key] != null)
  for (const name of known) {
    const [key, second] = given.filter((other) => other.toLowerCase() === name.toLowerCase())
    if (second) throw new QueryError(path ?? name, `it has both ${quote(key)} and ${quote(second)}`)
    if (key && key !== name && key !== toPascalCase(name))
      throw new QueryError(path ?? key, `${quote(key)} must be spelled ${quote(name)}`)
  }
}

/** A query in another shape would pass for an empty one, and give all rows. Other extra keys are the app's own. */
export function checkQueryShape(json: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(json)) {
    if (QUERY_KEY.test(key)) continue
    const inner = keysOf(value)
    if ((key === 'filter' || key === 'sort') && inner.length)
      throw new QueryError(key, "BootstrapBlazor has no such key; read Strapvue's own JSON with parseQuery")
    if (inner.some((name) => QUERY_KEY.test(name)) && !Object.keys(json).some((name) => QUERY_KEY.test(name)))
      throw new QueryError(key, 'the query is inside this key; pass its value instead of the whole body')
    if (holdsCondition(value))
      throw new QueryError(key, 'it holds conditions, but BootstrapBlazor has no such key')
  }
}

/** A member that a node lacks takes its default, so it must not stand under another key. */
export function checkNodeKeys(node: Record<string, unknown>, path: string, needed: string[]): void {
  const lacks = (key: string) => !Object.hasOwn(node, key) && !Object.hasOwn(node, `F${key.slice(1)}`)
  const missing = needed.find(
    (key) => lacks(key) || (key === 'fieldKey' && !(node.fieldKey ?? node.FieldKey)),
  )
  const stranger = Object.keys(node).find((key) => !NODE_KEY.test(key) && key[0] !== '$' && node[key] != null)
  if (missing && stranger)
    throw new QueryError(path, `expected a condition with ${missing}, found the key ${quote(stranger)}`)
}
