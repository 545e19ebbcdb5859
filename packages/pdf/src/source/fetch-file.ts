import { type PdfErrorCode, PdfReaderError } from '../error.ts'
import { faultAtStart } from './diagnose.ts'
import { responseFileName } from './file-name.ts'
import type { PdfFile, ReadOptions } from './types.ts'

// Below this, one download is quicker than the round trips of range requests.
const RANGES_FROM = 1_000_000
const HEAD_LENGTH = 1024
const STATUS_CODES: Record<number, PdfErrorCode> = {
  401: 'unauthorized',
  403: 'unauthorized',
  404: 'missing',
  410: 'missing',
}

async function request(url: string, { settings, signal }: ReadOptions, range?: string): Promise<Response> {
  const headers = { ...settings.headers, ...(range && { Range: range }) }
  const response = await fetch(url, { headers, credentials: settings.credentials, signal }).catch((cause) => {
    throw new PdfReaderError('network', { cause })
  })
  const { ok, status } = response
  if (!ok) throw new PdfReaderError(STATUS_CODES[status] ?? 'http', { status })
  return response
}

async function* chunksOf(response: Response): AsyncGenerator<Uint8Array, void> {
  const reader = response.body?.getReader()
  if (!reader) return
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } catch (cause) {
    throw new PdfReaderError('truncated', { cause })
  } finally {
    reader.cancel().catch(() => {})
  }
}

function join(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0)
  return bytes
}

async function readRange(url: string, options: ReadOptions, begin: number, end: number) {
  const response = await request(url, options, `bytes=${begin}-${end - 1}`)
  const chunks: Uint8Array[] = []
  for await (const chunk of chunksOf(response)) chunks.push(chunk)
  // A server may ignore the range and send everything.
  const bytes = response.status === 206 ? join(chunks) : join(chunks).slice(begin, end)
  if (bytes.length !== end - begin) throw new PdfReaderError('truncated')
  return bytes
}

/** Fetches without the engine, so that the two can load side by side. */
export async function fetchFile(url: string, options: ReadOptions): Promise<PdfFile> {
  const response = await request(url, options)
  const { headers } = response
  const fileName = responseFileName(response.url, headers.get('Content-Disposition'))
  // The stated length is that of the compressed bytes.
  const length = headers.has('Content-Encoding') ? 0 : Number(headers.get('Content-Length'))
  const { range = true } = options.settings
  const ranged = range && length > RANGES_FROM && headers.get('Accept-Ranges') === 'bytes'

  const stream = chunksOf(response)
  const chunks: Uint8Array[] = []
  let loaded = 0
  async function readUntil(enough: number) {
    while (loaded < enough) {
      const { done, value } = await stream.next()
      if (done) return
      chunks.push(value)
      loaded += value.length
      if (length) options.onProgress(Math.min(1, loaded / length))
    }
  }

  await readUntil(HEAD_LENGTH)
  const head = join(chunks)
  if (!ranged || faultAtStart(head)) {
    await readUntil(Infinity)
    return { fileName, bytes: join(chunks) }
  }
  if (range === 'only') await stream.return()
  const rest = range === 'only' ? undefined : stream
  return { fileName, length, head, rest, readRange: (begin, end) => readRange(url, options, begin, end) }
}
