import { PdfReaderError } from '../error.ts'
import { faultAtStart, isTruncated } from './diagnose.ts'
import { responseFileName } from './file-name.ts'
import { createRangeReader, statedRange } from './ranges.ts'
import { join, request, withRetries } from './request.ts'
import type { PdfFile, ReadOptions } from './types.ts'

// Below this, one download is quicker than the round trips of range requests.
const RANGES_FROM = 1_000_000
const HEAD_LENGTH = 1024

/** Some servers answer even a plain request with a part of the file. This asks for the rest. */
async function complete(part: Uint8Array, url: string, headers: Headers, options: ReadOptions) {
  const { from, total } = statedRange(headers)
  if (total === undefined || headers.has('Content-Encoding')) {
    if (from || isTruncated(part)) throw new PdfReaderError('truncated')
    return part
  }
  const head = from ? new Uint8Array() : part
  return join([head, await createRangeReader(url, headers, total, options).read(head.length, total)])
}

async function fetchOnce(url: string, options: ReadOptions): Promise<PdfFile> {
  const { response, body, cancel } = await request(url, options)
  const { headers } = response
  const about = {
    fileName: responseFileName(response.url, headers.get('Content-Disposition')),
    url: /^https?:/.test(response.url) ? response.url : undefined,
  }
  // The stated length is that of the compressed bytes.
  const length = headers.has('Content-Encoding') ? 0 : Number(headers.get('Content-Length'))
  const { range = true } = options.settings

  const chunks: Uint8Array[] = []
  let loaded = 0
  let ended = false
  async function readUntil(enough: () => boolean) {
    while (!ended && !enough()) {
      const { done, value } = await body.next()
      if (done) return void (ended = true)
      chunks.push(value)
      loaded += value.length
      if (length) options.onProgress(loaded > length ? null : loaded / length)
    }
  }
  async function whole(): Promise<PdfFile> {
    await readUntil(() => false)
    return { ...about, bytes: join(chunks) }
  }

  if (response.status === 206) {
    await readUntil(() => false)
    return { ...about, bytes: await complete(join(chunks), url, headers, options) }
  }

  await readUntil(() => loaded >= HEAD_LENGTH)
  const fault = faultAtStart(join(chunks))
  if (fault || !range || length <= RANGES_FROM || headers.get('Accept-Ranges') !== 'bytes') return whole()

  const ranges = createRangeReader(url, headers, length, options)
  const ranged = (rest?: AsyncIterable<Uint8Array>): PdfFile => ({
    ...about,
    length,
    head: join(chunks),
    rest,
    readRange: ranges.read,
  })
  if (range === 'only') return (await ranges.probe()) ? (cancel(), ranged()) : whole()
  if (response.type !== 'cors') return ranged(body)

  // Another origin may hide that the file is compressed, so its length is checked while the download goes on.
  let trusted = false
  const probing = ranges.probe().then((works) => (trusted = works))
  const reading = readUntil(() => trusted)
  await Promise.race([probing, reading.catch(() => probing)])
  if (!trusted || ended) return reading.then(whole)
  const seen = chunks.length
  return ranged(
    (async function* () {
      // The part that was being waited for when the check ended.
      await reading
      yield* chunks.splice(0).slice(seen)
      yield* body
    })(),
  )
}

/** Fetches without the engine, so that the two can load side by side. */
export const fetchFile = (url: string, options: ReadOptions): Promise<PdfFile> =>
  withRetries(options, 'file', () => fetchOnce(url, options))
