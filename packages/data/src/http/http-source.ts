import { QueryError, type QueryPageOptions, serializeQuery } from '@strapvue/query'
import { announce, TOPIC } from '../changes.ts'
import { withBlanks } from '../engine/steps.ts'
import {
  type Conflict,
  ConflictError,
  isDefinite,
  RefusalError,
  type RowProblem,
  SourceError,
} from '../errors.ts'
import { keyFields, randomId } from '../keys.ts'
import { chunksOf } from '../limits.ts'
import type {
  FullSource,
  MatchingOptions,
  RecordChange,
  RecordKey,
  Row,
  SourceContext,
  SourceField,
} from '../source.ts'
import { type Awaitable, isRecord } from '../values/kinds.ts'
import { createUnanswered, type WrittenParts } from './unanswered.ts'
import { readWire, WIRE_VERSION, writeWire } from './wire.ts'

/** The options of `httpSource`. */
export interface HttpSourceOptions {
  /** The field, or fields, that are unique to a record. By default `id`. */
  key?: string | readonly string[]
  /** The fields of the dialog that adds a missing record to a reference. */
  fields?: readonly SourceField[]
  /** Further headers. A function is asked before each request, so it can renew a token. */
  headers?: HeadersInit | (() => Awaitable<HeadersInit>)
  /** Sends requests in place of the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

interface Failure {
  code?: string
  message?: string
  path?: string
  problems?: RowProblem[]
  errors?: Record<string, string>
  conflicts?: Conflict[]
  count?: number
}

/** Browsers refuse a larger request that may outlive its page. */
const MAX_KEEPALIVE = 8000

function errorOf(status: number, body: unknown): Error {
  const failure: Failure = isRecord(body) && isRecord(body.error) ? body.error : {}
  const { code, message = isRecord(body) ? body.message : undefined } = failure
  if (code === 'conflict') return new ConflictError(failure.conflicts ?? [], failure.count)
  if (code === 'refused') return new RefusalError(failure.problems ?? failure.errors ?? String(message))
  if (code === 'query') return Object.assign(new QueryError(failure.path ?? 'query', ''), { message })
  if (status < 300)
    return new SourceError(status, 'The server answered with something else. You may need to sign in again.')
  return new SourceError(
    status,
    typeof message === 'string' ? message : `The server answered with status ${status}.`,
  )
}

function parse(text: string) {
  try {
    return readWire(text)
  } catch {
    return undefined
  }
}

const NAMES_NO_KEY = ['can', 'list', 'create']

const RESULTS: Record<string, (result: unknown) => boolean> = {
  list: (result) => isRecord(result) && Array.isArray(result.items),
  remove: () => true,
  updateMatching: Number.isInteger,
  removeMatching: Number.isInteger,
}

const changesOf = (changes?: readonly RecordChange[]) =>
  changes?.map((change) => ({ ...change, previous: change.previous && withBlanks(change.previous) }))

const queryOf = (query: QueryPageOptions): unknown => JSON.parse(serializeQuery(query))

/** A source that a `sourceHandler` answers at this address, or any server that speaks its format. */
export function httpSource<TRow extends object = Row, TKey extends RecordKey = RecordKey>(
  url: string | URL,
  options: HttpSourceOptions = {},
): FullSource<TRow, TKey> {
  const address = String(url)
  const unanswered = createUnanswered({ key: options.key ?? 'id' })

  async function send(call: string, body: string, context: SourceContext, requestId?: string) {
    const headers = new Headers(
      typeof options.headers === 'function' ? await options.headers() : options.headers,
    )
    headers.set('content-type', 'application/json')
    headers.set('accept', 'application/json')
    if (requestId) headers.set('idempotency-key', requestId)
    // The app's own fetch carries the user's cookies, which no other host may get.
    const post = options.fetch ?? (/^\/(?![/\\])/.test(address) ? context.fetch : undefined) ?? fetch
    const { signal } = context
    const keepalive = call === 'remove' && body.length < MAX_KEEPALIVE
    let status, text
    try {
      const response = await post(address, {
        method: 'POST',
        headers: Object.fromEntries(headers),
        body,
        signal,
        keepalive,
      })
      ;[status, text] = [response.status, await response.text()]
    } catch (cause) {
      signal?.throwIfAborted()
      throw new SourceError(0, 'The server could not be reached.', { cause })
    }
    const answer = parse(text)
    const hasResult = status < 300 && isRecord(answer) && 'result' in answer
    if (hasResult && (RESULTS[call] ?? Array.isArray)(answer.result)) return answer.result as never
    throw errorOf(status, answer)
  }

  const bodyOf = (call: string, parts: object) =>
    writeWire({
      version: WIRE_VERSION,
      call,
      ...parts,
      keyFields: NAMES_NO_KEY.includes(call) ? undefined : keyFields(options),
    })
  const read = async (call: string, parts: object, context: SourceContext = {}) =>
    send(call, bodyOf(call, parts), context)

  async function write(call: string, parts: WrittenParts & { values?: Row }, context: SourceContext = {}) {
    const timeZone = context.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone
    const body = bodyOf(call, { ...parts, timeZone, fieldZones: context.fieldZones })
    const earlierId = unanswered.take(body)
    const requestId = context.requestId ?? earlierId ?? randomId()
    try {
      const result = await send(call, body, context, requestId)
      unanswered.supersede(parts)
      announce(address)
      return result
    } catch (error) {
      if (!isDefinite(error)) unanswered.supersede(parts)
      // That a repeat is not let in, as with an expired token, says nothing of the first attempt.
      if (!isDefinite(error) || (earlierId && error instanceof SourceError))
        unanswered.keep(body, requestId, parts)
      throw error
    }
  }

  const matching = (query: QueryPageOptions, { except, expected }: MatchingOptions = {}) => ({
    query: queryOf(query),
    except,
    expected,
  })

  const source: FullSource & { [TOPIC]: string } = {
    [TOPIC]: address,
    key: options.key ?? 'id',
    fields: options.fields,
    can: (context) => read('can', {}, context),
    list: async (query, context) => read('list', { query: queryOf(query) }, context),
    get: async (keys, context) =>
      (await Promise.all(chunksOf(keys).map((chunk) => read('get', { keys: chunk }, context)))).flat(),
    create: (rows, context) => write('create', { rows }, context),
    update: (changes, context) => write('update', { changes: changesOf(changes) }, context),
    remove: async (keys, context) => void (await write('remove', { keys }, context)),
    apply: ({ create, update, remove }, context) =>
      write('apply', { create, update: changesOf(update), remove }, context),
    updateMatching: async (query, values, context) =>
      write('updateMatching', { ...matching(query, context), values }, context),
    removeMatching: async (query, context) => write('removeMatching', matching(query, context), context),
  }
  return source as unknown as FullSource<TRow, TKey>
}
