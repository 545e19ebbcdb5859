import { ConflictError, problemOf, type Reasons } from '../errors.ts'
import type { SourceContext, SourceOptions } from '../source.ts'
import { checkLocks } from './check-values.ts'
import { holdsValue } from './holds-value.ts'
import { rowsMatching } from './matches.ts'
import type { Flat, Shape } from './shape.ts'
import { placed, refuseAny, type Step } from './steps.ts'

/** A step, and the row that it meets in the store. */
export interface LockedStep extends Step {
  stored?: Flat
}

type Guards = Pick<SourceOptions<never, never>, 'only' | 'fields' | 'timeZone'>

export function refuseConflicts(steps: readonly LockedStep[], shape: Shape): void {
  const hasMoved = ({ stored, previous = {} }: LockedStep) =>
    !stored ||
    Object.entries(previous).some(([name, read]) => !holdsValue(stored[name], read, shape.fieldNamed(name)))
  const conflicts = steps
    .filter((step) => step.action === 'update' && hasMoved(step))
    .map(({ key, stored }) => ({ key: key!, current: stored ? shape.expose(stored) : null }))
  if (conflicts.length) throw new ConflictError(conflicts)
}

/** The steps that `only` forbids. The zone is the source's, since a caller must not move a guard's days. */
export function protectedSteps(steps: readonly LockedStep[], options: Guards): Set<LockedStep> {
  return new Set(
    (['update', 'remove'] as const).flatMap((action) => {
      const own = steps.filter((step) => step.action === action && step.stored)
      const rows = own.map(({ stored }) => stored!)
      const free = new Set(rowsMatching(rows, options.only?.[action], options))
      return own.filter(({ stored }) => !free.has(stored!))
    }),
  )
}

/** Refuses the steps that their stored rows forbid. */
export function refuseLocked(steps: LockedStep[], shape: Shape, options: Guards, { check }: SourceContext) {
  const guarded = protectedSteps(steps, options)
  refuseAny(
    steps.map((step) => {
      if (guarded.has(step)) return placed(step, problemOf(new Map([['', 'protected']]) as Reasons))
      if (step.action !== 'update') return undefined
      const stored = shape.expose(step.stored!)
      const reasons = checkLocks(step.values, shape, stored)
      if (reasons.size) return placed(step, problemOf(reasons))
      const errors = check?.(shape.expose(step.values), stored)
      return errors && placed(step, { errors })
    }),
  )
}
