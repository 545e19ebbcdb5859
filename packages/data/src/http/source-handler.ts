import type { StandardSchemaV1 } from '@standard-schema/spec'
import { QueryError, type QueryLimits } from '@strapvue/query'
import { expectTimeZone } from '@strapvue/query/zone-offset.ts'
import { allowedWrites, WRITE_ACTIONS } from '../capabilities.ts'
import { SCOPE } from '../engine/create-source.ts'
import { readFieldZones } from '../engine/field-zones.ts'
import { createShape } from '../engine/shape.ts'
import { ConflictError, RefusalError, SourceError } from '../errors.ts'
import { keyFields, keyOfRecord } from '../keys.ts'
import { DEFAULT_SOURCE_LIMITS, type SourceLimits } from '../limits.ts'
import type { Message } from '../rules/format-message.ts'
import type { AnySource, DataSource, RecordKey, Row, SourceField, WriteAction } from '../source.ts'
import type { Awaitable } from '../values/kinds.ts'
import { guardSource } from './guard-source.ts'
import { type Call, expectKeyFields, readCall } from './read-request.ts'
import { defaultRetryStore, once, type RetryStore } from './retries.ts'
import { readWire, writeWire } from './wire.ts'

/** What a request wants to do. */
export type SourceAction = 'read' | WriteAction

/** The options of `sourceHandler`. */
export interface SourceHandlerOptions {
  /** Says whether a request may do this. Only `true` lets it. */
  allow: (action: SourceAction, request: Request) => Awaitable<boolean | null | undefined>
  /** What may be read, written and asked about, with the rules to run. By default the source's fields. */
  fields?: readonly SourceField[]
  /** A Standard Schema that a written record must pass. Its output is stored. */
  schema?: StandardSchemaV1
  /** Limits to use in place of the default ones. */
  limits?: Partial<SourceLimits>
  /** Limits on a query, in place of the default ones. */
  queryLimits?: Partial<QueryLimits>
  /** Where writes are noted, so that a repeat is stored once. By default in this process's memory. */
  retries?: RetryStore
  /** BCP 47 tag in which the rules' messages write numbers and choose plurals. */
  locale?: string
  /** A language from `strapvue/locale/*`, for the rules' messages. */
  messages?: { form?: Partial<Record<string, Message>> }
  /** Gets each fault, of which the caller learns nothing. By default `console.error`. */
  onError?: (error: unknown, request: Request) => void
}

function actionsOf(call: Call): SourceAction[] {
  if (call.call === 'can') return []
  if (call.call === 'list' || call.call === 'get') return ['read']
  // A count tells of rows as a read does.
  if (call.call === 'updateMatching') return ['read', 'update']
  if (call.call === 'removeMatching') return ['read', 'remove']
  if (call.call !== 'apply') return [call.call]
  const used = WRITE_ACTIONS.filter((action) => call[action] && (call[action] as []).length !== 0)
  return used.length ? used : ['read']
}

const reply = (status: number, body: unknown) =>
  new Response(writeWire(body), {
    status,
    headers: {
      'content-type': 'application/json',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...(status === 405 && { allow: 'POST' }),
    },
  })

/** The answer for an error that is meant for the caller. */
function replyTo(error: unknown): Response | undefined {
  if (error instanceof Response) return error
  const fail = (status: number, code: string, details?: object) =>
    reply(status, { error: { code, message: (error as Error).message, ...details } })
  if (error instanceof RefusalError)
    return fail(422, 'refused', { errors: error.errors, problems: error.problems })
  if (error instanceof ConflictError)
    return fail(409, 'conflict', { conflicts: error.conflicts, count: error.count })
  if (error instanceof QueryError) return fail(400, 'query', { path: error.path })
  if (error instanceof SourceError && error.status >= 400) return fail(error.status, 'failed')
  // As a framework's sign-in check throws.
  const { status, statusCode = status } = (error ?? {}) as Row
  if (statusCode !== 401 && statusCode !== 403) return undefined
  return reply(statusCode, { error: { code: 'failed', message: 'You are not allowed to do this.' } })
}

/** Answers an `httpSource`. `given` may be a function of the request, which is how a scope follows the user. */
export function sourceHandler(
  given: AnySource | ((request: Request) => Awaitable<AnySource>),
  options: SourceHandlerOptions,
): (request: Request) => Promise<Response> {
  if (typeof options?.allow !== 'function')
    throw new TypeError('Strapvue: sourceHandler needs `allow`, which says who may read and write.')
  const { allow, retries = defaultRetryStore(), onError = (error: unknown) => console.error(error) } = options
  const limits = { ...DEFAULT_SOURCE_LIMITS }
  for (const name of Object.keys(limits) as (keyof SourceLimits)[])
    limits[name] = options.limits?.[name] ?? limits[name]

  async function allows(action: SourceAction, request: Request) {
    const verdict: unknown = await allow(action, request)
    // A user or a Response would otherwise pass for a yes.
    if (verdict && verdict !== true) throw new TypeError('Strapvue: `allow` must give true or false.')
    return !!verdict
  }
  const sourceFor = async (request: Request) =>
    (typeof given === 'function' ? await given(request) : given) as DataSource

  async function permitted(request: Request) {
    const actions: WriteAction[] = []
    for (const action of WRITE_ACTIONS) if (await allows(action, request)) actions.push(action)
    const offered = actions.length ? await allowedWrites(await sourceFor(request)) : []
    return actions.filter((action) => offered.includes(action))
  }

  async function answer(request: Request): Promise<unknown> {
    const { call, text } = await readCall(request, limits)
    const name = call.call
    if (name === 'can') return permitted(request)
    const actions = actionsOf(call)
    const forbidden = () => new SourceError(403, 'You are not allowed to do this.')
    for (const action of actions) if (!(await allows(action, request))) throw forbidden()

    const source = await sourceFor(request)
    expectKeyFields(call, keyFields(source))
    const fields = options.fields ?? source.fields
    if (!fields) throw new TypeError('Strapvue: sourceHandler needs `fields`, the allow-list.')
    const guarded = guardSource(source, {
      fields,
      schema: options.schema,
      locale: options.locale,
      messages: options.messages?.form,
      limits: options.queryLimits,
      timeZone: call.timeZone === undefined ? undefined : expectTimeZone(String(call.timeZone)),
      fieldZones: readFieldZones(call.fieldZones),
      signal: request.signal,
    })
    if (name === 'list' || name === 'get') return guarded[name](call)

    const offered = await allowedWrites(source)
    if (actions.some((action) => action !== 'read' && !offered.includes(action))) throw forbidden()
    // One who may write but not read gets keys alone.
    const canRead = actions.includes('read') || (await allows('read', request))
    const expose = canRead ? guarded.expose : createShape([], keyFields(source)).expose
    try {
      const result = await writeOnce(request, text, source, () => guarded[name](call))
      return Array.isArray(result) ? result.map(expose) : result
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error
      const conflicts = error.conflicts.map(({ key, current }) => ({
        key,
        current: current && expose(current),
      }))
      throw new ConflictError(conflicts, error.count)
    }
  }

  function writeOnce(
    request: Request,
    body: string,
    source: DataSource,
    run: () => Promise<Row[] | number | null>,
  ) {
    const id = request.headers.get('idempotency-key')
    if (!id) return run()
    const { pathname, search } = new URL(request.url)
    return once(retries, [id, pathname, search, (source as { [SCOPE]?: string })[SCOPE], body], {
      run,
      note: (result) =>
        writeWire(Array.isArray(result) ? result.map((row) => keyOfRecord(source, row)) : result),
      async replay(note) {
        const keys = readWire(note) as RecordKey[] | number | null
        if (!Array.isArray(keys)) return keys
        const rows = await Promise.all(keys.map(async (key) => (await source.get([key]))[0]))
        const gone = keys.filter((_, index) => !rows[index]).map((key) => ({ key, current: null }))
        if (gone.length) throw new ConflictError(gone)
        return rows as Row[]
      },
      report: (error) => onError(error, request),
    })
  }

  return async (request) => {
    try {
      return reply(200, { result: await answer(request) })
    } catch (error) {
      const known = replyTo(error)
      if (!known && !request.signal?.aborted) onError(error, request)
      return known ?? reply(500, { error: { code: 'failed', message: 'The server could not do this.' } })
    }
  }
}
