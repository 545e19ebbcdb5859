import { announce, TOPIC, topicOf } from '@strapvue/data/changes.ts'
import { RefusalError, SourceError } from '@strapvue/data/errors.ts'
import type { AnySource, DataSource, SourceContext } from '@strapvue/data/source.ts'
import type { QueryPageOptions } from '@strapvue/query'
import { toRaw } from 'vue'
import { extendConfig } from '../../general/config/config.ts'
import type { SourceSurroundings } from './context.ts'
import { recordMessages, type RecordTranslate } from './record-messages.ts'
import { despiteWaitingRemovals } from './undoable-removal.ts'

/** How many arguments each method has before its context. */
const READS = { can: 0, list: 1, get: 1 }
const WRITES = { create: 1, update: 1, remove: 1, apply: 1, updateMatching: 2, removeMatching: 1 }
const WITH_QUERY = ['list', 'updateMatching', 'removeMatching']

/** For a component with a `time-zone` of its own, which it provides to its children but not to itself. */
export const inOwnZone = (
  surroundings: SourceSurroundings,
  props: { timeZone?: string },
): SourceSurroundings => ({
  ...surroundings,
  config: extendConfig(surroundings.config, () => ({ timeZone: props.timeZone })),
})

/** A condition on a time is meant in the zone in which the user sees times. */
function inShownZone(query: QueryPageOptions, { config, isServer }: SourceSurroundings): QueryPageOptions {
  if (query?.timeZone || !(query?.filter || query?.searchModel)) return query
  const timeZone =
    config.timeZone ?? (isServer ? undefined : Intl.DateTimeFormat().resolvedOptions().timeZone)
  return { ...query, timeZone }
}

function fieldZonesOf({ editors }: SourceSurroundings): SourceContext['fieldZones'] {
  const entries = (editors?.() ?? []).flatMap(({ field, componentProps }) =>
    componentProps?.timeZone ? [[field, String(componentProps.timeZone)]] : [],
  )
  return entries.length ? Object.fromEntries(entries) : undefined
}

export function findSource(given: string | AnySource, { sources = {} }: SourceSurroundings): AnySource {
  const source =
    typeof given !== 'string' ? given : Object.hasOwn(sources, given) ? sources[given] : undefined
  if (typeof source?.list === 'function' && typeof source.get === 'function') return toRaw(source)
  throw new TypeError(
    typeof given === 'string' && !source
      ? `Strapvue: there is no source named "${given}". Give it to provideSources().`
      : 'Strapvue: a source needs the methods list and get.',
  )
}

/** Puts what a source says for itself into the user's language. */
function translated(error: unknown, t: RecordTranslate): unknown {
  if (error instanceof SourceError) {
    const key = ({ 0: 'unreachable', 200: 'signedOut', 401: 'signedOut', 403: 'forbidden' } as const)[
      error.status as 0
    ]
    return key ? new SourceError(error.status, t(key), { cause: error }) : error
  }
  if (!(error instanceof RefusalError)) return error
  const problems = error.problems.map((problem) => {
    const own = Object.entries(problem.reasons ?? {}).filter(([, reason]) => t.has(reason))
    return {
      ...problem,
      errors: { ...problem.errors, ...Object.fromEntries(own.map(([field, reason]) => [field, t(reason)])) },
    }
  })
  return new RefusalError(problems)
}

/** The source as a component calls it: with its surroundings in each context, and with each write announced. */
export function bindSource(given: string | AnySource, surroundings: SourceSurroundings): DataSource {
  const source = findSource(given, surroundings)
  const { config, rendering, sources } = surroundings
  const bound: Record<string | symbol, unknown> = {
    key: source.key ?? 'id',
    fields: source.fields,
    [TOPIC]: topicOf(source),
  }
  for (const [name, count] of Object.entries({ ...READS, ...WRITES })) {
    const method = source[name as 'list'] as ((...parts: unknown[]) => Promise<unknown>) | undefined
    if (!method) continue
    bound[name] = async (...parts: unknown[]) => {
      const context: SourceContext = {
        timeZone: config.timeZone,
        fieldZones: name in WRITES ? fieldZonesOf(surroundings) : undefined,
        fetch: rendering?.fetch,
        sources: (other) => sources?.[other],
        ...(parts[count] as SourceContext),
      }
      if (WITH_QUERY.includes(name)) parts[0] = inShownZone(parts[0] as QueryPageOptions, surroundings)
      const call = () => method.call(source, ...parts.slice(0, count), context)
      try {
        const result = await (name in WRITES ? despiteWaitingRemovals(call, parts[0]) : call())
        if (name in WRITES && !(TOPIC in source)) announce(source)
        return result
      } catch (error) {
        throw translated(error, recordMessages(config))
      }
    }
  }
  return bound as unknown as DataSource
}
