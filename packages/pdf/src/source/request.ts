import { type PdfErrorCode, PdfReaderError } from '../error.ts'
import type { ReadOptions } from './types.ts'

/** Milliseconds of silence after which a request is given up. A server may have to make the file before it answers. */
const SILENCE = { firstAnswer: 60_000, later: 20_000 }
const LONGEST_TIMER = 2 ** 31 - 1
/** Milliseconds before each further try. Tests shorten them. */
export const RETRY_AFTER = [250, 1000]
/** An app that makes a new token on each render must not be followed for ever. */
export const MOST_RENEWALS = 3
const PASSING_STATUSES = [408, 429, 502, 503, 504]
const STATUS_CODES: Record<number, PdfErrorCode> = {
  401: 'unauthorized',
  403: 'unauthorized',
  404: 'missing',
  410: 'missing',
}

export interface HttpAnswer {
  response: Response
  body: AsyncGenerator<Uint8Array, void>
  /** Closes the connection. */
  cancel: () => void
}

/** Differs whenever requests would be sent with other credentials. */
export const credentialsKey = ({ headers, credentials }: ReadOptions['settings']): string =>
  JSON.stringify([headers instanceof Headers ? [...headers] : headers, credentials])

export function join(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0)
  return bytes
}

function toHeaders(headers: ReadOptions['settings']['headers']): Headers {
  try {
    return new Headers(headers ?? undefined)
  } catch (cause) {
    throw new PdfReaderError('source', { reason: 'headers', cause })
  }
}

/** One request. Waiting for its answer, or for the next part of its body, has a limit. */
export async function request(
  url: string,
  { settings, signal, afresh }: ReadOptions,
  range?: string,
): Promise<HttpAnswer> {
  const connection = new AbortController()
  const cancel = () => connection.abort()

  async function within<Result>(limit: number, code: PdfErrorCode, work: Promise<Result>): Promise<Result> {
    let stalled = false
    const giveUp = () => ((stalled = true), cancel())
    const timer = setTimeout(giveUp, Math.min((settings.timeout ?? limit) || Infinity, LONGEST_TIMER))
    try {
      return await work
    } catch (cause) {
      throw stalled
        ? new PdfReaderError('network', { reason: 'stalled' })
        : new PdfReaderError(code, { cause })
    } finally {
      clearTimeout(timer)
    }
  }

  const headers = toHeaders(settings.headers)
  if (range) headers.set('Range', range)

  async function send() {
    const credentials = settings.credentials ?? undefined
    // Chromium's cache holds a range back while the download runs, and gives it the cached edition's headers.
    const cache = range ? 'no-store' : afresh ? 'reload' : 'default'
    return fetch(url, { headers, credentials, cache, signal: AbortSignal.any([signal, connection.signal]) })
  }

  const response = await within(range ? SILENCE.later : SILENCE.firstAnswer, 'network', send())
  const { ok, status } = response
  if (!ok) {
    cancel()
    // The file has become shorter.
    if (range && status === 416) throw new PdfReaderError('source', { reason: 'replaced' })
    throw new PdfReaderError(STATUS_CODES[status] ?? 'http', { status })
  }

  async function* read() {
    const reader = response.body?.getReader()
    while (reader) {
      const { done, value } = await within(SILENCE.later, range ? 'network' : 'truncated', reader.read())
      if (done) return
      yield value
    }
  }
  return { response, body: read(), cancel }
}

function isPassing(
  { code, status = 0, reason }: PdfReaderError,
  ofRange: boolean,
  failures: number,
): boolean {
  // The user has waited long already.
  if (reason === 'stalled') return ofRange && failures === 0
  return (
    code === 'network' ||
    code === 'truncated' ||
    PASSING_STATUSES.includes(status) ||
    (ofRange && status >= 500)
  )
}

/** Tries again after a fault that may pass, and after any fault if the credentials have changed meanwhile. */
export async function withRetries<Result>(
  { settings, signal }: ReadOptions,
  what: 'file' | 'range',
  attempt: () => Promise<Result>,
): Promise<Result> {
  for (let failures = 0, renewals = 0; ;) {
    const sentWith = credentialsKey(settings)
    try {
      return await attempt()
    } catch (error) {
      if (signal.aborted || !(error instanceof PdfReaderError)) throw error
      if (credentialsKey(settings) !== sentWith && renewals++ < MOST_RENEWALS) continue
      if (failures === RETRY_AFTER.length || !isPassing(error, what === 'range', failures)) throw error
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER[failures++]))
    }
  }
}
