import { PdfReaderError } from '../error.ts'
import { saveFile } from '../save-file.ts'
import type { PdfAttachment, PdfOutlineItem, PdfProperties } from '../types.ts'
import { parsePdfDate } from './dates.ts'
import type { Guard } from './guard.ts'
import type { ReaderLinks } from './links.ts'
import type { PdfDocument } from './pdfjs.ts'
import type { EngineContext } from './types.ts'

type Bookmark = NonNullable<Awaited<ReturnType<PdfDocument['getOutline']>>>[number] & { action?: string }

/** Deeper bookmarks are left out. */
const MAX_OUTLINE_DEPTH = 50

export async function readOutline(document: PdfDocument, links: ReaderLinks): Promise<PdfOutlineItem[]> {
  const convert = (bookmarks: Bookmark[], depth: number): PdfOutlineItem[] =>
    bookmarks.map(({ title, items, count, url, dest, action }) => ({
      title,
      children: depth < MAX_OUTLINE_DEPTH ? convert(items, depth + 1) : [],
      expanded: (count ?? 0) > 0,
      // pdf.js leaves this out unless its scheme is safe.
      url: url ?? undefined,
      async go() {
        if (dest) await links.goToDestination(dest)
        else if (action) links.executeNamedAction(action)
      },
    }))
  return convert((await document.getOutline()) ?? [], 1)
}

export async function readAttachments(
  document: PdfDocument,
  guard: Guard,
  { onError }: EngineContext,
): Promise<PdfAttachment[]> {
  return Array.from((await document.getAttachments()) ?? [], ([id, { filename, description }]) => {
    async function getBytes() {
      const bytes = await guard(document.getAttachmentContent(id))
      if (!bytes) throw new Error(`The attachment "${filename}" has no content.`)
      return bytes
    }
    const download = () =>
      getBytes().then(
        (bytes) => saveFile(bytes, filename),
        (cause) => onError(new PdfReaderError('save', { cause, fatal: false })),
      )
    return { fileName: filename, description, getBytes, download }
  })
}

export async function readLabels(document: PdfDocument): Promise<string[] | null> {
  const labels = await document.getPageLabels()
  return labels?.some((label, index) => label && label !== String(index + 1)) ? labels : null
}

export async function readDescription(
  document: PdfDocument,
): Promise<Omit<PdfProperties, 'fileSize' | 'pageSize'>> {
  const { info, metadata } = await document.getMetadata()
  const entries = info as Record<string, unknown>
  const text = (value: unknown) => (typeof value === 'string' && value.trim()) || undefined
  const date = (value: unknown) => parsePdfDate(text(value) ?? '')
  return {
    title: text(entries.Title) ?? text(metadata?.get('dc:title')),
    author: text(entries.Author),
    subject: text(entries.Subject),
    keywords: text(entries.Keywords),
    created: date(entries.CreationDate),
    modified: date(entries.ModDate),
    creator: text(entries.Creator),
    producer: text(entries.Producer),
    version: text(entries.PDFFormatVersion),
    linearized: entries.IsLinearized === true,
  }
}

export async function readText(document: PdfDocument, page: number): Promise<string> {
  const { items } = await (await document.getPage(page)).getTextContent()
  return items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join('')
}
