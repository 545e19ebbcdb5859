import { createQuery, type QueryPageOptions, type QueryResult } from '@strapvue/query'
import { assertFieldTypes } from '@strapvue/query/assert-field-types.ts'
import { readQuery } from '@strapvue/query/formats/read-query.ts'
import { expectTimeZone } from '@strapvue/query/zone-offset.ts'
import { WRITE_ACTIONS } from '../capabilities.ts'
import { announce, TOPIC } from '../changes.ts'
import { isKeyPart, keyFields } from '../keys.ts'
import type { AnySource, FullSource, Row, SourceContext, SourceOptions, WriteBatch } from '../source.ts'
import { readFieldZones } from './field-zones.ts'
import { createKeyReader } from './key-reader.ts'
import { queryableFields, useLabels } from './labels.ts'
import { assertReferencesReachable } from './member-keys.ts'
import { type TargetOf, unresolved } from './references.ts'
import { createShape } from './shape.ts'
import { checkSteps, expectList, expectRecord, type Step, stepsOf } from './steps.ts'
import type { Listing, Store } from './store.ts'
import { writeMatching, writeSteps } from './write.ts'

/** On the sources made here, which call `check`: text that differs between scopes. */
export const SCOPE = Symbol.for('strapvue.scope')

// How much a stranger may ask for is the handler's to say.
export const NO_LIMITS = {
  maxConditions: Infinity,
  maxValues: Infinity,
  maxPageItems: 2 ** 31 - 1,
  maxDepth: 64,
}

function checkOptions({ scope, fields, only }: Pick<SourceOptions<Row, never>, 'scope' | 'fields' | 'only'>) {
  assertFieldTypes(fields)
  assertReferencesReachable(fields)
  for (const [name, value] of Object.entries(scope ?? {}))
    if (value === '' || !(value === null || typeof value === 'boolean' || isKeyPart(value)))
      throw new TypeError(`Strapvue: the scope's "${name}" has no usable value, so it would not hold.`)
  for (const [action, filter] of Object.entries(only ?? {})) {
    if (action !== 'update' && action !== 'remove')
      throw new TypeError(`Strapvue: \`only\` takes update and remove, not "${action}".`)
    readQuery(createQuery({ filter }), { limits: NO_LIMITS })
  }
}

/** Everything that a source promises, over a store. `ownName` is what a reference to itself calls it. */
export function createSource<TTools>(
  store: Store<TTools>,
  options: SourceOptions<Row, TTools>,
  ownName?: string,
): FullSource {
  checkOptions(options)
  const { key = 'id', fields, scope = {}, references = {} } = options
  const shape = createShape(fields, keyFields(options))
  const keyReader = createKeyReader(shape)
  const machine = { store, shape, keyReader, options, isSelf: (other: unknown): boolean => other === source }
  const queryable = fields && queryableFields(fields, shape.keys)
  const isFixed = (name: string) => Object.hasOwn(scope, name) || store.isComputed(name)

  const targetsFor =
    ({ sources }: SourceContext, isNeeded = false): TargetOf =>
    (field) => {
      const named = field.reference!.source
      if (typeof named !== 'string') return named
      const given = Object.hasOwn(references, named) ? references[named] : undefined
      const target = typeof given === 'function' ? given() : given
      const found = target ?? (named === ownName ? (source as AnySource) : sources?.(named))
      if (!found && isNeeded) throw unresolved(field)
      return found
    }
  // Without its source, nothing could keep a reference out of another scope.
  const targetsForWrite = (context: SourceContext) => targetsFor(context, Object.keys(scope).length > 0)

  async function prepare(input: QueryPageOptions, context: SourceContext): Promise<Listing<TTools>> {
    context.signal?.throwIfAborted()
    const checked = readQuery(input, { fields: queryable, version: 2, limits: NO_LIMITS })
    if (!queryable) return store.prepare(checked, [], context)
    const { query, labels, withoutLabels } = useLabels(checked, queryable, targetsFor(context))
    const listing = await store.prepare(query, labels, context)
    return async (...parts) => withoutLabels(await listing(...parts))
  }

  async function writing<T>(steps: Step[], context: SourceContext, work: () => Promise<T>) {
    context.signal?.throwIfAborted()
    if (context.timeZone != null) expectTimeZone(context.timeZone)
    readFieldZones(context.fieldZones)
    checkSteps(steps, shape, isFixed)
    const result = await work()
    announce(source[TOPIC])
    return result
  }

  async function apply(batch: WriteBatch, context: SourceContext = {}) {
    const steps = stepsOf(batch, shape)
    return writing(steps, context, () => writeSteps(steps, machine, targetsForWrite(context), context))
  }

  const applyToMatching = (query: QueryPageOptions, step: Step, context: SourceContext = {}) =>
    writing([step], context, async () =>
      writeMatching(
        await prepare({ ...query, groupBy: undefined, aggregates: undefined, sort: [] }, context),
        step,
        machine,
        targetsForWrite(context),
        context,
      ),
    )

  const source: FullSource & Record<symbol, unknown> = {
    [TOPIC]: store.topic ?? store,
    [SCOPE]: JSON.stringify([ownName, Object.entries(scope).map(([name, value]) => [name, String(value)])]),
    key,
    fields,
    can: async () => [...WRITE_ACTIONS],
    async list(query, context = {}) {
      const answer = await (await prepare(query, context))()
      return { ...answer, items: answer.items.map(shape.expose) } as QueryResult<Row>
    },
    async get(keys, { signal } = {}) {
      signal?.throwIfAborted()
      const parsed = expectList(keys, 'keys').flatMap((key) =>
        [keyReader.parse(key)].filter((parts) => !!parts),
      )
      const wanted = new Map(parsed.map((parts) => [keyReader.identify(parts), parts]))
      const rows = keyReader.index(await store.get([...wanted.values()]))
      return [...wanted.keys()].flatMap((identity) =>
        rows.has(identity) ? [shape.expose(rows.get(identity)!)] : [],
      )
    },
    apply,
    create: async (rows, context) => apply({ create: expectList(rows, 'rows') }, context),
    update: async (changes, context) => apply({ update: expectList(changes, 'changes') }, context),
    remove: async (keys, context) => void (await apply({ remove: expectList(keys, 'keys') }, context)),
    updateMatching: async (query, values, context) =>
      applyToMatching(
        query,
        { action: 'update', values: shape.flatten(expectRecord(values, 'values')) },
        context,
      ),
    removeMatching: (query, context) => applyToMatching(query, { action: 'remove', values: {} }, context),
  }
  return source
}
