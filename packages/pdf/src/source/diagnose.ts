import type { PdfErrorCode } from '../error.ts'

// Some producers pad a file after its end marker.
const TAIL = 65_536
const HEAD = 1024
const MARKUP = /<(!doctype html|html|head|body|script|form)\b/i
const PDF_OPENING = /%PDF-([\d.]* *([\r\n%]|$)|[^]*\d \d+ obj)/

const asText = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes)

/** Why the first bytes of a file are not those of a PDF, if they are not. */
export function faultAtStart(bytes: Uint8Array): PdfErrorCode | undefined {
  if (!bytes.length) return 'empty'
  const head = asText(bytes.subarray(0, HEAD))
  const start = head.indexOf('%PDF-')
  // Servers put warnings before a real file, while a web page may merely mention its header.
  if (start >= 0) return MARKUP.test(head.slice(0, start)) && !PDF_OPENING.test(head) ? 'web-page' : undefined
  if ('%PDF-'.startsWith(head)) return 'truncated'
  return MARKUP.test(head) ? 'web-page' : 'not-pdf'
}

export const hasEndMarker = (bytes: Uint8Array): boolean => asText(bytes).includes('%%EOF')

export function isTruncated(bytes: Uint8Array): boolean {
  // A file ordered for the web has a first end marker near its start, and states its length.
  const stated = /\/Linearized\b[^>]*?\/L\s+(\d+)/.exec(asText(bytes.subarray(0, HEAD)))?.[1]
  const tail = asText(bytes.subarray(-TAIL))
  const end = tail.lastIndexOf('%%EOF')
  if (end < 0) return true
  return Number(stated) > bytes.length && /\d+ \d+ obj/.test(tail.slice(end))
}
