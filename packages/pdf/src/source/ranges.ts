import { PdfReaderError } from '../error.ts'
import { faultAtStart, hasEndMarker } from './diagnose.ts'
import { join, request, withRetries } from './request.ts'
import type { ReadOptions } from './types.ts'

export const RANGE_SIZE = 65_536

const replaced = () => new PdfReaderError('source', { reason: 'replaced' })

/** Where a partial answer says that it begins, and how long the file is. Another origin may hide both. */
export function statedRange(headers: Headers): { from?: number; total?: number } {
  const [, from, total] = /(\d+)-\d+\/(\d+)?/.exec(headers.get('Content-Range') ?? '') ?? []
  return { from: from ? Number(from) : undefined, total: total ? Number(total) : undefined }
}

/** Whether two answers name different editions of a file. `If-Range` would ask the server, but needs its leave across origins. */
function isOtherEdition(first: Headers, later: Headers): boolean {
  const name = ['ETag', 'Last-Modified'].find((header) => first.has(header) && later.has(header))
  const read = (headers: Headers) => headers.get(name!)!.replace(/^W\//, '')
  return !!name && read(first) !== read(later)
}

/** Reads parts of the file whose first answer had these headers, and of no other edition of it. */
export function createRangeReader(url: string, first: Headers, length: number, options: ReadOptions) {
  /** What has arrived before it was asked for: the file's end, or all of it. */
  let known: { begin: number; bytes: Uint8Array } | undefined

  /** Some servers send less than is asked for. */
  async function readSome(begin: number, end: number): Promise<Uint8Array> {
    if (known && begin >= known.begin) return known.bytes.slice(begin - known.begin, end - known.begin)
    const { response, body } = await request(url, options, `bytes=${begin}-${end - 1}`)
    const chunks: Uint8Array[] = []
    for await (const chunk of body) chunks.push(chunk)
    const bytes = join(chunks)
    const whole = response.status !== 206
    if (whole && faultAtStart(bytes) === 'web-page') throw new PdfReaderError('web-page')

    const { from = begin, total = length } = statedRange(response.headers)
    if (isOtherEdition(first, response.headers) || (whole ? bytes.length : total) !== length) throw replaced()
    // A server may ignore the range and send everything.
    if (whole) return (known = { begin: 0, bytes }).bytes.slice(begin, end)
    if (from !== begin || !bytes.length || bytes.length > end - begin) throw new PdfReaderError('truncated')
    return bytes
  }

  async function read(begin: number, end: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = []
    for (let at = begin; at < end; at += parts.at(-1)!.length)
      parts.push(await withRetries(options, 'range', () => readSome(at, end)))
    return parts.length === 1 ? parts[0]! : join(parts)
  }

  /** Whether ranges work and the file ends where it was said to. pdf.js asks for these bytes first in any case. */
  async function probe(): Promise<boolean> {
    const begin = Math.floor((length - 1024) / RANGE_SIZE) * RANGE_SIZE
    const bytes = await read(begin, length).catch(() => undefined)
    if (bytes) known ??= { begin, bytes }
    return !!bytes && hasEndMarker(bytes)
  }

  return { read, probe }
}
