import { onDeactivated, onScopeDispose, shallowRef } from 'vue'
import type { ReportError } from '../inputs.ts'
import type { PrintedRows } from '../print/print-limit.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import type { OutputSource } from './batches.ts'

type Job = 'export' | 'print'
type Watcher = Required<Pick<ExportOptions, 'signal' | 'onProgress'>>

const loadJobs = async () => (await import('./loader.ts')).jobs()

/** Runs exports and printing, and holds the progress of the one that the user sees. Both load on first use. */
export function useOutput({ reportError, ...source }: OutputSource & { reportError: ReportError }) {
  const progress = shallowRef<{ job: Job; done: number; total: number }>()
  const failure = shallowRef<{ job: Job; error: unknown }>()
  /** What goes to the printer in place of the rows on screen. */
  const printed = shallowRef<PrintedRows>()
  let running: AbortController | undefined

  const exportRows = async (format: ExportFormat, options?: ExportOptions): Promise<Blob> =>
    (await loadJobs()).writeFile(format, source, options)

  function cancel() {
    running?.abort()
    progress.value = undefined
  }

  /** Tells whether the job got to its end. */
  async function run(job: Job, work: (watcher: Watcher) => Promise<void>): Promise<boolean> {
    cancel()
    const { signal } = (running = new AbortController())
    failure.value = undefined
    progress.value = { job, done: 0, total: source.rows.source.value.total() }
    try {
      await work({ signal, onProgress: (done, total) => (progress.value = { job, done, total }) })
    } catch (error) {
      if (signal.aborted) return false
      failure.value = { job, error }
      reportError(error)
    }
    progress.value = undefined
    return !failure.value
  }

  onScopeDispose(cancel)
  // The browser would print whichever page has taken this one's place.
  onDeactivated(() => progress.value?.job === 'print' && cancel())
  return {
    progress,
    failure,
    printed,
    exportRows,
    cancel,
    run,
    source,
    print: () => run('print', async (watcher) => (await loadJobs()).printAll(source, printed, watcher)),
  }
}
