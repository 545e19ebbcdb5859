import { ConflictError, problemOf, SourceError } from '../errors.ts'
import { identityOfRecord, isKeyPart, keyOfRecord } from '../keys.ts'
import { MAX_MATCHING } from '../limits.ts'
import type { MatchingOptions, Row, SourceContext } from '../source.ts'
import { type LockedStep, protectedSteps, refuseConflicts, refuseLocked } from './judge.ts'
import { type Machine, perform } from './perform.ts'
import { createReferenceCheck, type TargetOf } from './references.ts'
import type { Flat } from './shape.ts'
import { expectList, placed, refuseAny, type Step } from './steps.ts'
import type { KeyParts, Listing, Writer } from './store.ts'
import { widenStep } from './widen-step.ts'

const PAGE = 5000
const MAX_ROUNDS = 5

const changesNothing = ({ action, values, stored }: LockedStep) =>
  action === 'update' ? !Object.keys(values).length : action === 'remove' && !stored

/** Locks, checks and writes in one transaction. `lock` says which steps there are. */
async function write<TTools>(
  machine: Machine<TTools>,
  targetOf: TargetOf,
  context: SourceContext,
  lock: (writer: Writer<TTools>) => Promise<LockedStep[]>,
) {
  const { store, shape, options } = machine
  const references = createReferenceCheck(options.fields, targetOf, context, machine.isSelf)
  for (;;) {
    const outcome = await store.transaction(async (writer) => {
      const locked = await lock(writer)
      refuseConflicts(locked, shape)
      const steps = locked.filter((step) => !changesNothing(step))
      refuseLocked(steps, shape, options, context)
      const problems = steps.map((step) => {
        const reasons = step.action !== 'remove' && references.check(step.values, step.stored)
        if (step.action === 'create' && shape.keys.every((name) => isKeyPart(step.values[name])))
          references.noteCreated(identityOfRecord(options, shape.expose(step.values)), step.values)
        return reasons && reasons.size ? placed(step, problemOf(reasons)) : undefined
      })
      if (references.isWaiting()) return undefined
      refuseAny(problems)
      const rows = await perform(steps, writer, machine)
      context.signal?.throwIfAborted()
      return { locked, rows }
    }, context)
    if (outcome) return outcome
    await references.read()
  }
}

/** Gives the new rows and then the changed ones. */
export async function writeSteps<TTools>(
  steps: readonly Step[],
  machine: Machine<TTools>,
  targetOf: TargetOf,
  context: SourceContext,
): Promise<Row[]> {
  const { keyReader, shape } = machine
  const actions = new Map<string, Step['action']>()
  const keyed = steps.flatMap<{ step: Step; parts?: KeyParts; identity?: string }>((step) => {
    const parts = keyReader.parse(step.key)
    if (!parts) return [{ step }]
    const identity = keyReader.identify(parts)
    if (actions.has(identity) && step.action === 'remove') return []
    if (actions.has(identity)) throw new SourceError(400, `The call names the key ${String(step.key)} twice.`)
    actions.set(identity, step.action)
    return [{ step, parts, identity }]
  })
  const { locked, rows } = await write(machine, targetOf, context, async (writer) => {
    const stored = keyReader.index(await writer.lock(keyed.flatMap(({ parts }) => (parts ? [parts] : []))))
    return keyed.map(({ step, identity }) => {
      const row = stored.get(identity ?? '')
      return { ...step, ...widenStep(step, row), stored: row }
    })
  })
  return ['create', 'update']
    .flatMap((action) => locked.filter((step) => step.action === action))
    .map((step) => shape.expose(rows.get(step) ?? step.stored ?? step.values))
}

/** Gives how many rows were written. Those that `only` protects are counted as matching, and left alone. */
export async function writeMatching<TTools>(
  listing: Listing<TTools>,
  step: Step,
  machine: Machine<TTools>,
  targetOf: TargetOf,
  { except = [], expected, ...context }: MatchingOptions,
): Promise<number> {
  const { keyReader, shape, options } = machine
  if (expected !== undefined && !(Number.isInteger(expected) && expected >= 0))
    throw new SourceError(400, 'expected must be a whole number.')
  const spared = expectList(except, 'except').map((key) => {
    const parts = keyReader.parse(key)
    // Passing over it would change a row that the user has unticked.
    if (!parts) throw new SourceError(400, 'except holds something that is not a key of this source.')
    return keyReader.identify(parts)
  })

  async function matching({ tools }: Writer<TTools>) {
    const found: Flat[] = []
    const paging = { sort: [], pageIndex: 1, startIndex: undefined, pageItems: PAGE, summary: false as const }
    for (let after: string | undefined = ''; after !== undefined;) {
      const page = await listing({ ...paging, after }, tools)
      found.push(...page.items.map(shape.pick))
      if (found.length > MAX_MATCHING + spared.length) break
      after = page.next
    }
    const rows = keyReader.index(found)
    for (const identity of spared) rows.delete(identity)
    if (rows.size > MAX_MATCHING)
      throw new SourceError(413, `More rows match than the limit of ${MAX_MATCHING}. Narrow the filter.`)
    if (expected !== undefined && rows.size !== expected) throw new ConflictError([], rows.size)
    return rows
  }

  const { locked } = await write(machine, targetOf, context, async (writer) => {
    let rows = await matching(writer)
    // A row may have changed before its lock was had, so the query is asked again.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const stored = keyReader.index(await writer.lock([...rows.values()].map(keyReader.partsOfRow)))
      rows = await matching(writer)
      if (![...rows.keys()].every((identity) => stored.has(identity))) continue
      const steps = [...rows.keys()].map((identity): LockedStep => {
        const row = stored.get(identity)!
        const { values } = widenStep({ ...step, previous: step.values }, row)
        return { ...step, values, key: keyOfRecord({ key: shape.keys }, row), stored: row }
      })
      const guarded = protectedSteps(steps, options)
      return steps.filter((member) => !guarded.has(member))
    }
    throw new ConflictError([], rows.size)
  })
  return locked.length
}
