import { problemOf, RefusalError, type RowProblem, SourceError } from '../errors.ts'
import type { RecordKey, Row, WriteAction, WriteBatch } from '../source.ts'
import { stateOf } from '../values/instances.ts'
import { isRecord } from '../values/kinds.ts'
import { checkLocks, checkValues } from './check-values.ts'
import { assignFlat, type Flat, type Shape } from './shape.ts'

/** One row's part in a write. */
export interface Step {
  action: WriteAction
  index?: number
  key?: RecordKey
  values: Flat
  previous?: Flat
}

export const placed = ({ action, index, key }: Step, problem: RowProblem): RowProblem => ({
  ...problem,
  action,
  index,
  key,
})

export function expectList<T>(value: readonly T[] | undefined, name: string): readonly T[] {
  if (!Array.isArray(value)) throw new SourceError(400, `${name} must be a list.`)
  return value
}

export function expectRecord(value: unknown, name: string): Row {
  if (!isRecord(value)) throw new SourceError(400, `${name} must be an object.`)
  return value
}

/** A field that was read as `undefined` was blank, and is still to be compared. */
export const withBlanks = (previous: Row): Row =>
  Object.fromEntries(
    Object.entries(stateOf(previous)).map(([name, value]) => [
      name,
      isRecord(value) ? withBlanks(value) : (value ?? null),
    ]),
  )

/** The rows of a batch, in the order in which they are written. */
export function stepsOf(batch: WriteBatch, { flatten }: Shape): Step[] {
  const { remove = [], update = [], create = [] } = expectRecord(batch, 'The batch') as WriteBatch
  return [
    ...expectList(remove, 'remove').map((key, index): Step => ({ action: 'remove', index, key, values: {} })),
    ...expectList(update, 'update').map((change, index): Step => {
      const { key, values, previous } = expectRecord(change, `update[${index}]`)
      if (key == null) throw new SourceError(400, `update[${index}] has no key.`)
      return {
        action: 'update',
        index,
        key: key as RecordKey,
        values: flatten(expectRecord(values, `update[${index}].values`)),
        previous: flatten(withBlanks(expectRecord(previous ?? {}, `update[${index}].previous`))),
      }
    }),
    ...expectList(create, 'create').map((row, index): Step => ({
      action: 'create',
      index,
      values: flatten(expectRecord(row, `create[${index}]`)),
    })),
  ]
}

export function refuseAny(problems: (RowProblem | undefined)[]): void {
  const found = problems.filter((problem) => !!problem)
  if (found.length) throw new RefusalError(found)
}

/** Refuses names and values that no stored row could make right. */
export function checkSteps(steps: readonly Step[], shape: Shape, isFixed: (name: string) => boolean): void {
  refuseAny(
    steps.map((step) => {
      const { action, values, previous = {} } = step
      const isKeyChange = (name: string) => action === 'update' && shape.keys.includes(name)
      let reasons = checkValues(values, shape, (name) => isFixed(name) || isKeyChange(name))
      // A comparison would tell what a field holds that may not be read.
      for (const name of Object.keys(previous)) if (!shape.has(name)) reasons.set(name, 'unknownField')
      if (!reasons.size && action === 'create') reasons = checkLocks(values, shape, assignFlat({}, values))
      return reasons.size ? placed(step, problemOf(reasons)) : undefined
    }),
  )
}
