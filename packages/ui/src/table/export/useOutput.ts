import { nextTick, onDeactivated, onScopeDispose, shallowRef } from 'vue'
import type { ReportError } from '../inputs.ts'
import type { PrintedRows } from '../print/print-limit.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import type { OutputSource } from './batches.ts'

type Job = 'export' | 'print'
type Watcher = Required<Pick<ExportOptions, 'signal' | 'onProgress'>>

/** Runs exports and printing, and holds the progress of the one that the user sees. Both load on first use. */
export function useOutput({ reportError, ...source }: OutputSource & { reportError: ReportError }) {
  const progress = shallowRef<{ job: Job; done: number; total: number }>()
  const failure = shallowRef<{ job: Job; error: unknown }>()
  /** What goes to the printer in place of the rows on screen. */
  const printed = shallowRef<PrintedRows>()
  let running: AbortController | undefined

  async function prepare() {
    const { keys } = source.selection
    const before = keys.value
    // What the app set before its call reaches the props only now.
    await nextTick()
    const asked = {
      query: source.query(),
      // So may a clearing of the selection that came after the call.
      keys: keys.value.size ? keys.value : before,
      list: source.props.load ? [] : source.rows.local.unsorted(),
    }
    const jobs = await (await import('./loader.ts')).jobs()
    return [jobs, jobs.asAsked(source, asked)] as const
  }

  async function exportRows(format: ExportFormat, options?: ExportOptions): Promise<Blob> {
    const [jobs, asked] = await prepare()
    return jobs.writeFile(format, asked, options)
  }

  function cancel() {
    running?.abort()
    progress.value = undefined
  }

  /** Tells whether the job got to its end. */
  async function run(
    job: Job,
    work: (watcher: Watcher, ...prepared: Awaited<ReturnType<typeof prepare>>) => Promise<void>,
  ): Promise<boolean> {
    const prepared = prepare()
    cancel()
    const { signal } = (running = new AbortController())
    failure.value = undefined
    progress.value = { job, done: 0, total: source.rows.source.value.total() }
    try {
      await work(
        { signal, onProgress: (done, total) => (progress.value = { job, done, total }) },
        ...(await prepared),
      )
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
    print: () => run('print', (watcher, jobs, asked) => jobs.printAll(asked, printed, watcher)),
  }
}
