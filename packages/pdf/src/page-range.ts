import type { PdfPrintOptions } from './types.ts'

/** The page numbers that a list, or a text such as "1-3, 7, 10-", names. Without one, all. */
export function listPages(pages: PdfPrintOptions['pages'], pageCount: number): number[] {
  const refusal = (part: unknown) =>
    new RangeError(`Strapvue: "${part}" names no pages of this PDF, which has pages 1 to ${pageCount}.`)

  function span(part: string | number): number[] {
    const [, first, dash, last] = /^\s*(\d*)\s*([-–]?)\s*(\d*)\s*$/.exec(String(part)) ?? []
    const from = Number(first || 1)
    const to = dash ? Number(last || pageCount) : from
    const wellFormed = typeof part === 'number' || !dash ? first && !last : first || last
    if (!wellFormed || from < 1 || to > pageCount || from > to) throw refusal(part)
    return Array.from({ length: to - from + 1 }, (_, index) => from + index)
  }

  const parts = typeof pages === 'string' ? pages.split(',') : (pages ?? ['1-'])
  if (!parts.length) throw refusal('')
  return parts.flatMap(span)
}
