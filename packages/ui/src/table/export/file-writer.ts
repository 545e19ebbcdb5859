import type { Column } from '../columns/resolve-column.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { csvWriter } from './csv.ts'

const MAX_BUSY_TIME = 10

/** `depth` is the deepest level of the rows' outline. */
export async function createWriter(
  format: ExportFormat,
  columns: Column[],
  locale: string,
  options: ExportOptions,
  depth = 0,
) {
  if (format === 'csv') return csvWriter(columns, options)
  if (format === 'xlsx') return (await import('./xlsx/workbook.ts')).xlsxWriter(columns, locale, depth)
  throw new RangeError(`Strapvue: ${JSON.stringify(format)} is not an export format. Give "csv" or "xlsx".`)
}

/** Lets the page paint, and the user cancel. A timer would wait a second each time in a background tab. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel()
  return new Promise<void>((resolve) => {
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(null)
  })
}

/** Gives a function to call after each row. It gives a promise when it is time for a pause. */
export function pacer(signal?: AbortSignal): () => Promise<void> | undefined {
  let busySince = performance.now()
  async function pause() {
    await nextTask()
    signal?.throwIfAborted()
    busySince = performance.now()
  }
  return () => (performance.now() - busySince < MAX_BUSY_TIME ? undefined : pause())
}

export function saveFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
