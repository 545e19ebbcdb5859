import { onScopeDispose, shallowRef } from 'vue'
import type { TableColumns } from '../columns/useColumns.ts'
import type { TableSetup } from '../context.ts'
import type { TableRows } from '../rows/useRows.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'

/** Runs exports, and holds the progress of the one that the toolbar started. The writers load on first use. */
export function useExport({ props, reportError }: TableSetup, columns: TableColumns, rows: TableRows) {
  const progress = shallowRef<{ done: number; total: number }>()
  const failure = shallowRef<{ error: unknown }>()
  let running: AbortController | undefined
  const defaults = () => (typeof props.exportable === 'object' ? props.exportable : {})

  async function exportRows(format: ExportFormat, options: ExportOptions = {}): Promise<Blob> {
    const { writeFile } = await import('./write-file.ts')
    const table = {
      columns: columns.shown.value.filter((column) => column.exportable),
      batches: rows.source.value.batches,
      childrenOf: rows.childrenOf,
      timeZone: props.timeZone,
    }
    return writeFile(format, table, { ...defaults(), ...options })
  }

  function cancel() {
    running?.abort()
    progress.value = undefined
  }

  async function download(format: ExportFormat) {
    cancel()
    const { signal } = (running = new AbortController())
    failure.value = undefined
    progress.value = { done: 0, total: rows.source.value.total() }
    try {
      const onProgress = (done: number, total: number) => {
        progress.value = { done, total }
        defaults().onProgress?.(done, total)
      }
      const file = await exportRows(format, { signal, onProgress })
      const { saveFile } = await import('./write-file.ts')
      signal.throwIfAborted()
      saveFile(file, `${defaults().fileName ?? props.label ?? 'export'}.${format}`)
    } catch (error) {
      if (signal.aborted) return
      failure.value = { error }
      reportError(error)
    }
    progress.value = undefined
  }

  onScopeDispose(cancel)
  return { progress, failure, exportRows, download, cancel }
}
