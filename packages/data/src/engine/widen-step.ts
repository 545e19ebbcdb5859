import type { Row } from '../source.ts'
import { stateOf } from '../values/instances.ts'
import { isRecord } from '../values/kinds.ts'
import { copyValue, type Flat } from './shape.ts'
import type { Step } from './steps.ts'

const hasMembers = (value: unknown): value is Row => isRecord(value) && !('toFixed' in value)

function widen(values: Row, previous: Row, stored: Row, isObject: boolean): [Row, Row] {
  const [written, read] = [{ ...values }, { ...previous }]
  for (const [name, held] of Object.entries(stored)) {
    const [value, before] = [values[name], previous[name]]
    if (hasMembers(held) && hasMembers(value) && hasMembers(before))
      [written[name], read[name]] = widen(stateOf(value), before, held, true)
    else if (isObject && !Object.hasOwn(values, name) && !Object.hasOwn(previous, name))
      written[name] = read[name] = held
  }
  return [written, read]
}

/** A form may know only some members of an object. Those that a change neither read nor wrote stay as stored. */
export function widenStep(step: Step, stored: Flat | undefined): Pick<Step, 'values' | 'previous'> {
  if (!stored || !step.previous || !Object.values(step.previous).some(hasMembers)) return step
  const [values, previous] = widen(step.values, step.previous, copyValue(stored), false)
  return { values, previous }
}
