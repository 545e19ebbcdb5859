import { createQuery, parseQuery, type QueryLimits, type QueryPageOptions } from '@strapvue/query'
import { isSearchable } from '@strapvue/query/fields.ts'
import { aggregatesOf } from '@strapvue/query/grouping/group-page.ts'
import { checkLocks } from '../engine/check-values.ts'
import { SCOPE } from '../engine/create-source.ts'
import { queryableFields } from '../engine/labels.ts'
import { recordsByKey } from '../engine/records-by-key.ts'
import { assignFlat, createShape } from '../engine/shape.ts'
import {
  checkSteps,
  expectList,
  expectRecord,
  placed,
  refuseAny,
  type Step,
  stepsOf,
} from '../engine/steps.ts'
import { widenStep } from '../engine/widen-step.ts'
import { ConflictError, problemOf, SourceError } from '../errors.ts'
import { identityOfKey, identityOfRecord, keyFields, keyOfRecord } from '../keys.ts'
import type {
  DataSource,
  Listed,
  MatchingOptions,
  RecordKey,
  Row,
  SourceContext,
  WriteBatch,
} from '../source.ts'
import type { CallName } from './read-request.ts'
import { createValidation, type ValidationOptions } from './validate.ts'

export interface GuardOptions extends Omit<ValidationOptions, 'shape'> {
  limits?: Partial<QueryLimits>
  fieldZones?: SourceContext['fieldZones']
}

/** A source as a stranger may use it: within these fields, and only with values that pass their rules. */
export function guardSource(source: DataSource, options: GuardOptions) {
  const { fields, limits, timeZone, fieldZones, signal } = options
  const shape = createShape(fields, keyFields(source))
  const queryable = queryableFields(fields, shape.keys)
  const { validate, validateNow } = createValidation({ ...options, shape })

  function lockedErrors(values: Row, stored: Row) {
    const reasons = checkLocks(values, shape, stored)
    return reasons.size ? problemOf(reasons) : undefined
  }

  // A write gets no signal: it goes on when its caller has left, so that a repeat finds it stored.
  const writing: SourceContext = {
    timeZone,
    fieldZones,
    check(given, row) {
      const [values, stored] = [shape.flatten(given), shape.expose(row)]
      return lockedErrors(values, stored)?.errors ?? validateNow(values, stored)
    },
  }

  function methodOf<Name extends CallName>(name: Name) {
    if (!source[name]) throw new SourceError(405, `This source has no ${name}.`)
    return source[name].bind(source) as NonNullable<DataSource[Name]>
  }

  function queryOf(json: unknown): QueryPageOptions {
    const query = parseQuery(json ?? null, { fields: queryable, version: 2, limits })
    if (!query.searchText || query.searchFields) return query
    // The source may have more fields, which a search must not look in.
    return { ...query, searchFields: queryable.filter(isSearchable).map(({ field }) => field) }
  }

  /** Puts the schema's output in the step, and gives what is wrong with it. */
  async function vet(step: Step, row: Row | undefined) {
    const stored = row && shape.expose(row)
    const locked = stored && lockedErrors(step.values, stored)
    if (locked) return placed(step, locked)
    const { values, errors } = await validate(step.values, stored)
    step.values = values
    return errors && placed(step, { errors })
  }

  async function vetBatch(batch: WriteBatch): Promise<Required<WriteBatch>> {
    const steps = stepsOf(batch, shape)
    checkSteps(steps, shape, () => false)
    const [updates, creates] = ['update', 'create'].map((action) =>
      steps.filter((step) => step.action === action),
    )
    const rows = await recordsByKey(
      source,
      updates!.map(({ key }) => key!),
    )
    const problems = []
    for (const step of creates!) problems.push(await vet(step, undefined))
    for (const step of updates!) {
      const stored = rows.get(identityOfKey(source, step.key))
      // Without its row a change cannot be checked, so it must not reach the source.
      if (!stored) throw await conflictsOf(updates!, rows)
      Object.assign(step, widenStep(step, shape.pick(stored)))
      problems.push(await vet(step, stored))
    }
    refuseAny(problems)
    return {
      create: creates!.map(({ values }) => assignFlat({}, values)),
      update: updates!.map(({ key, values, previous }) => ({
        key: key!,
        values: assignFlat({}, values),
        previous: assignFlat({}, previous!),
      })),
      remove: batch.remove ?? [],
    }
  }

  /** Lets the source say which of the rows have changed or are gone, by a write of nothing. */
  async function conflictsOf(updates: Step[], rows: Map<string, Row>) {
    const gone = updates.filter(({ key }) => !rows.has(identityOfKey(source, key)))
    const probes = updates.map(({ key, previous }) => ({
      key: key!,
      values: {},
      previous: assignFlat({}, previous!),
    }))
    if (SCOPE in source) await source.update!(probes)
    return new ConflictError(gone.map(({ key }) => ({ key: key!, current: null })))
  }

  /** The first matching row meets every rule. The rest meet those that answer at once, in the source if it is ours. */
  async function vetMatching(query: QueryPageOptions, step: Step, except: readonly RecordKey[]) {
    const spared = new Set(except.map((key) => identityOfKey(source, key)))
    let isFirst = true
    for (let pageIndex = 1; ; pageIndex++) {
      const paging = {
        pageIndex,
        pageItems: 1000,
        startIndex: undefined,
        after: undefined,
        groupBy: undefined,
        sort: [],
        summary: false as const,
      }
      const { items } = await source.list(createQuery({ ...query, ...paging }))
      for (const row of items.filter((item) => !spared.has(identityOfRecord(source, item)))) {
        const key = keyOfRecord(source, row)
        if (isFirst) {
          const { values, errors } = await validate(step.values, shape.expose(row))
          const own = Object.entries(errors ?? {}).filter(([path]) => path in step.values)
          refuseAny([own.length ? placed({ ...step, key }, { errors: Object.fromEntries(own) }) : undefined])
          step.values = values
          if (SCOPE in source) return
          isFirst = false
        }
        const errors = writing.check!(step.values, row)
        refuseAny([errors && placed({ ...step, key }, { errors })])
      }
      if (!items.length) return
    }
  }

  const matchingOf = ({ except = [], expected }: Row) =>
    ({ ...writing, except: expectList(except as RecordKey[], 'except'), expected }) as MatchingOptions

  return {
    expose: shape.expose,
    async list(call: Row): Promise<Listed> {
      const query = queryOf(call.query)
      const { items, total, next, groups, aggregates } = await source.list(query, { signal })
      // The source may have more fields, whose own aggregates it gives.
      const names = aggregatesOf(query, fields).map(({ name }) => name)
      const listed = (all: Listed['aggregates'] = {}) =>
        names.some((name) => name in all)
          ? Object.fromEntries(Object.entries(all).filter(([name]) => names.includes(name)))
          : undefined
      return {
        items: items.map(shape.expose),
        total,
        next,
        groups: groups?.map(({ keys, count, aggregates }) => ({
          keys,
          count,
          aggregates: listed(aggregates),
        })),
        aggregates: listed(aggregates),
      }
    },
    get: async ({ keys }: Row) =>
      (await source.get(expectList(keys as RecordKey[], 'keys'), { signal })).map(shape.expose),
    create: async ({ rows }: Row) =>
      methodOf('create')((await vetBatch({ create: expectList(rows as Row[], 'rows') })).create, writing),
    update: async ({ changes }: Row) =>
      methodOf('update')(
        (await vetBatch({ update: expectList(changes as never[], 'changes') })).update,
        writing,
      ),
    remove: async ({ keys }: Row) => (
      await methodOf('remove')(expectList(keys as RecordKey[], 'keys'), writing),
      null
    ),
    apply: async (batch: Row) => methodOf('apply')(await vetBatch(batch), writing),
    async updateMatching(call: Row) {
      const [update, query, matching] = [methodOf('updateMatching'), queryOf(call.query), matchingOf(call)]
      const step: Step = { action: 'update', values: shape.flatten(expectRecord(call.values, 'values')) }
      checkSteps([step], shape, () => false)
      await vetMatching(query, step, matching.except!)
      return update(query, assignFlat({}, step.values), matching)
    },
    removeMatching: async (call: Row) => methodOf('removeMatching')(queryOf(call.query), matchingOf(call)),
  }
}
