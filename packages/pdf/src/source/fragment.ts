import type { PdfFit, PdfSource } from '../types.ts'

/** Where the part of an address after `#` wants a document opened. */
export interface Opening {
  page?: number
  zoom?: number
  fit?: PdfFit
  destination?: string
}

// pdf.js's names for `zoom`, and Acrobat's for `view`.
const FITS = new Map<string, PdfFit>([
  ['page-width', 'width'],
  ['page-height', 'height'],
  ['page-fit', 'page'],
  ['page-actual', 'actual'],
  ['fith', 'width'],
  ['fitv', 'height'],
  ['fit', 'page'],
])

/** Parts a source into what names the document, and the fragment. An address made anew is still the same. */
export function splitSource(source?: PdfSource | null): [document: typeof source, fragment: string] {
  if (typeof source !== 'string' && !(source instanceof URL)) return [source, '']
  const address = String(source)
  const at = address.indexOf('#')
  return at < 0 ? [address, ''] : [address.slice(0, at), address.slice(at + 1)]
}

export function parseFragment(fragment: string): Opening {
  const pairs = new URLSearchParams(
    (fragment.includes('=') ? fragment : `nameddest=${fragment}`).replaceAll('+', '%2B'),
  )
  const values = new Map(Array.from(pairs, ([name, value]) => [name.toLowerCase(), value]))
  const positive = (number: number) => (number > 0 ? number : undefined)
  const scale = (values.get('zoom') ?? values.get('view') ?? '').split(',')[0]!.toLowerCase()
  return {
    page: positive(Number(values.get('page'))),
    zoom: positive(Number.parseFloat(scale) / 100),
    fit: FITS.get(scale),
    destination: values.get('nameddest') || undefined,
  }
}
