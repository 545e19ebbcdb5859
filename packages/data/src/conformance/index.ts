import type { AnySource } from '../source.ts'
import type { Awaitable } from '../values/kinds.ts'
import { READ_CASES } from './read-cases.ts'
import { type ConformanceSetup, sample, type Subject } from './sample.ts'
import { WRITE_CASES } from './write-cases.ts'

export type { ConformanceRow, ConformanceSetup } from './sample.ts'

/** One test of the conformance suite. */
export interface ConformanceCase {
  /** What it holds a source to. */
  name: string
  /** Throws if the source does not keep to it. It gives `false` if the source lacks the method. */
  run: () => Promise<boolean>
}

/** The tests that every source must pass, for any test runner. Each calls `open` for a source with fresh rows. */
export function sourceConformance(
  open: (setup: ConformanceSetup) => Awaitable<AnySource>,
): ConformanceCase[] {
  return [...READ_CASES, ...WRITE_CASES].map(({ name, needs, run }) => ({
    name,
    async run() {
      const source = (await open(sample())) as Required<Subject>
      if (needs && !source[needs]) return false
      await run(source)
      return true
    },
  }))
}
