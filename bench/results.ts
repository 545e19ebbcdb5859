import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { benchRoot } from './harness/paths.ts'
import type { Figures } from './page/host.ts'

/** Every run of one job, by contestant. */
export type Samples = Record<string, Figures[]>

export interface Result {
  chromium: string
  samples: Samples
}

const folder = join(benchRoot, 'results')

export function saveResult(job: string, result: Result): void {
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, `${job}.json`), JSON.stringify(result))
}

export const readResult = (job: string): Result =>
  JSON.parse(readFileSync(join(folder, `${job}.json`), 'utf8'))

export function medians(samples: Samples): Record<string, Figures> {
  const median = (values: number[]) => {
    const sorted = values.toSorted((a, b) => a - b)
    return Number(((sorted[sorted.length >> 1]! + sorted[(sorted.length - 1) >> 1]!) / 2).toFixed(2))
  }
  return Object.fromEntries(
    Object.entries(samples).map(([contestant, runs]) => [
      contestant,
      Object.fromEntries(
        Object.keys(runs[0] ?? {}).map((figure) => [figure, median(runs.map((run) => run[figure]!))]),
      ),
    ]),
  )
}
