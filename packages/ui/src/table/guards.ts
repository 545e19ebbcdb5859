import { isPromise } from '../forms/form/model/values.ts'
import type { Row } from './inputs.ts'

export type Guard = boolean | ((row: Row) => boolean)

const reported = new WeakSet<object>()

/** What a guard says of a row. A promise is no answer, and gives `undefined`: the caller takes the safe side. */
export function judge(name: string, guard: Guard | undefined, row: Row): boolean | undefined {
  if (typeof guard !== 'function') return !!guard
  const answer = guard(row)
  if (!isPromise(answer)) return !!answer
  if (!reported.has(guard))
    console.error(`Strapvue: \`${name}\` gave a promise, so the row is locked. It must answer at once.`)
  reported.add(guard)
  return undefined
}
