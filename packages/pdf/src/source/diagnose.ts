import type { PdfErrorCode } from '../error.ts'

// Some producers pad a file after its end marker.
const TAIL = 65_536
const HEAD = 1024

const asText = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes)

/** Why the first bytes of a file are not those of a PDF, if they are not. */
export function faultAtStart(bytes: Uint8Array): PdfErrorCode | undefined {
  if (!bytes.length) return 'empty'
  const head = asText(bytes.subarray(0, HEAD))
  if (head.includes('%PDF-')) return undefined
  if ('%PDF-'.startsWith(head)) return 'truncated'
  return /<(!doctype html|html|head|body|script|form)\b/i.test(head) ? 'web-page' : 'not-pdf'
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
