import type { Run } from './harness/browser.ts'

export interface Job extends Omit<Run, 'contestant'> {
  /** By default every contestant of the suite. */
  contestants?: string[]
  /** For counts, which do not vary. */
  once?: boolean
}

const alone = ['strapvue']

/** What runs in the browser, by the name that picks it on the command line. */
export const JOBS: Record<string, Job> = {
  form: { suite: 'form', task: 'measure', size: 1000 },
  'form-updates': { suite: 'form', task: 'updates', size: 30, once: true },
  mixed: { suite: 'mixed', task: 'measure', size: 300 },
  table: { suite: 'table', task: 'measure', size: 100_000 },
  'table-wide': { suite: 'table', task: 'wide', size: 200, contestants: alone },
  groups: { suite: 'groups', task: 'measure', size: 100_000 },
  pdf: { suite: 'pdf', task: 'measure', size: 1000 },
  size: { suite: 'size', task: 'measure', size: 0, once: true },
  'form-growth': { suite: 'form', task: 'measure', size: 10_000, contestants: alone, once: true },
  'table-growth': { suite: 'table', task: 'measure', size: 1_000_000, contestants: alone, once: true },
  'groups-growth': { suite: 'groups', task: 'measure', size: 1_000_000, contestants: alone, once: true },
  'pdf-growth': { suite: 'pdf', task: 'measure', size: 10_000, contestants: alone, once: true },
  'form-leak': { suite: 'form', task: 'leak', size: 200, contestants: alone, once: true },
  'table-leak': { suite: 'table', task: 'leak', size: 10_000, contestants: alone, once: true },
  'pdf-leak': { suite: 'pdf', task: 'leak', size: 10, contestants: alone, once: true },
}
