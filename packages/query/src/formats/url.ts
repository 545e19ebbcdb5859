import { QueryError } from '../query-error.ts'
import { createQuery, type QueryPageOptions } from '../query.ts'
import { limitsOf, type ParseQueryOptions } from './limits.ts'
import { checkSize, expectVersion } from './envelope.ts'
import { expressionReader } from './read-expression.ts'
import { readQuery } from './read-query.ts'
import { copyForWriting } from './read-shape.ts'
import { versionOf } from './version.ts'
import { writeCall, writeFilter, writeName, writeSort, writeValue } from './write-expression.ts'

/** How a query is laid out in a URL. Writer and reader must be given the same. */
export interface SearchParamsOptions {
  /** Put before every parameter's name, so that two tables can share a URL. */
  prefix?: string
  /** What a URL means when it does not say. These are left out when writing. */
  defaults?: Partial<Pick<QueryPageOptions, 'pageItems' | 'sort' | 'filter'>>
}

/** URL parameters as the platform, a router or a server framework holds them. */
export type SearchParamsInput = string | URLSearchParams | Record<string, unknown>

const MODEL_KEY = 's.'
const NAMES = ['qv', 'page', 'size', 'start', 'sort', 'q', 'qf', 's', 'filter']
const VERSION_2_NAMES = ['tz', 'after', 'summary', 'group', 'agg']

/** Whether a parameter belongs to the query, and not to the rest of the app, in a URL whose `qv` is given. */
export function isQueryParam(name: string, { prefix = '' }: SearchParamsOptions = {}, qv?: unknown): boolean {
  const bare = name.slice(prefix.length)
  const isNewer = String(qv) === '2' && VERSION_2_NAMES.includes(bare)
  return name.startsWith(prefix) && (NAMES.includes(bare) || bare.startsWith(MODEL_KEY) || isNewer)
}

function write(query: QueryPageOptions): Record<string, string | undefined> {
  const model = Object.entries(query.searchModel ?? {})
  return {
    qv: String(versionOf(query)),
    page: String(query.pageIndex),
    size: String(query.pageItems),
    start: query.startIndex?.toString(),
    sort: writeSort(query.sort),
    q: query.searchText,
    qf: query.searchFields?.map(writeName).join(','),
    s: query.searchModel && !model.length ? '' : undefined,
    ...Object.fromEntries(model.map(([key, value]) => [MODEL_KEY + key, writeValue(value)])),
    filter: query.filter ? writeFilter(query.filter) : '',
    tz: query.timeZone,
    after: query.after,
    summary: query.summary?.toString(),
    group: query.groupBy?.map(({ field, bucket }) => writeCall(bucket, field)).join(','),
    agg: query.aggregates
      ?.map(({ name, field, aggregate }) => `${writeName(name)} ${writeCall(aggregate, field)}`)
      .join(','),
  }
}

/** Writes a query as URL parameters, such as `page=3&sort=-amount&filter=status+eq+open`. */
export function toSearchParams(query: QueryPageOptions, options: SearchParamsOptions = {}): URLSearchParams {
  const { pageItems, sort, filter } = options.defaults ?? {}
  const unsaid = write(createQuery({ pageItems, sort, filter }))
  const params = new URLSearchParams()
  for (const [name, text] of Object.entries(write(copyForWriting(query)))) {
    if (text !== undefined && text !== unsaid[name]) params.set((options.prefix ?? '') + name, text)
  }
  return params
}

function entriesOf(input: SearchParamsInput): [string, string][] {
  if (typeof input === 'string' || input instanceof URLSearchParams) return [...new URLSearchParams(input)]
  return Object.entries(input).flatMap(([name, value]) =>
    value === undefined ? [] : [value].flat().map((text): [string, string] => [name, String(text ?? '')]),
  )
}

/** Reads untrusted URL parameters, ignoring those of the rest of the app. Throws a `QueryError`. */
export function fromSearchParams(
  input: SearchParamsInput,
  options: SearchParamsOptions & ParseQueryOptions = {},
): QueryPageOptions {
  const { prefix = '', defaults = {} } = options
  const limits = limitsOf(options)
  const all = entriesOf(input)
  const qv = all.find(([name]) => name === `${prefix}qv`)?.[1] ?? '1'
  const entries = all.filter(([name]) => isQueryParam(name, options, qv))
  checkSize(entries.flat().join(''), limits)
  const params = new Map<string, string>()
  for (const [name, text] of entries) {
    if (params.has(name.slice(prefix.length))) throw new QueryError(name, 'the parameter is given twice')
    params.set(name.slice(prefix.length), text)
  }
  expectVersion(/^[12]$/.test(qv) ? Number(qv) : qv, `${prefix}qv`, options)

  const read = (name: string) =>
    params.has(name) ? expressionReader(params.get(name)!, prefix + name, limits) : undefined
  const count = (name: string) =>
    /^\d+$/.test(params.get(name) ?? '') ? Number(params.get(name)) : params.get(name)
  const flag = (name: string) =>
    /^(true|false)$/.test(params.get(name) ?? '') ? params.get(name) === 'true' : params.get(name)
  const model = [...params.keys()]
    .filter((name) => name.startsWith(MODEL_KEY))
    .map((name) => [name.slice(MODEL_KEY.length), read(name)!.value()])

  return readQuery(
    {
      pageIndex: count('page'),
      pageItems: count('size') ?? defaults.pageItems,
      startIndex: count('start'),
      sort: read('sort')?.sort() ?? defaults.sort,
      searchText: params.get('q'),
      searchFields: read('qf')?.names(),
      searchModel: model.length || params.get('s') === '' ? Object.fromEntries(model) : undefined,
      filter: params.get('filter') === '' ? undefined : (read('filter')?.filter() ?? defaults.filter),
      timeZone: params.get('tz'),
      after: params.get('after'),
      summary: flag('summary'),
      groupBy: read('group')?.levels(),
      aggregates: read('agg')?.aggregates(),
    },
    options,
  )
}
