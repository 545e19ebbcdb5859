import type { Column } from '../columns/resolve-column.ts'
import type { ExportFormat, ExportOptions } from '../types.ts'
import { csvWriter } from './csv.ts'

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

export function saveFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name })
  link.click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
