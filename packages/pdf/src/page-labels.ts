import { plainCharacters } from '@strapvue/ui/forms/input/plain-characters.ts'
import type { PdfReaderState } from './types.ts'

type Pages = Pick<PdfReaderState, 'pageLabels' | 'pageCount'>

export const labelOf = ({ pageLabels }: Pages, page: number): string => pageLabels?.[page - 1] || String(page)

/** The page that typed text names. A label wins over a position, as it does on paper. */
export function findPage({ pageLabels, pageCount }: Pages, text: string): number | undefined {
  // Keyboards and input methods type the digits of their own script.
  const fold = (label: string) => plainCharacters(label.normalize('NFKC')).toLowerCase()
  const wanted = fold(text)
  if (!wanted) return undefined
  const labels = pageLabels ?? []
  const labelled = labels.indexOf(text.trim()) + 1 || labels.findIndex((label) => fold(label) === wanted) + 1
  const page = labelled || (/^\d+$/.test(wanted) ? Number(wanted) : 0)
  return page >= 1 && page <= pageCount ? page : undefined
}
