import { isUtf8 } from 'node:buffer'
import { setImmediate } from 'node:timers/promises'
import { type Input, readChunks, readText } from './input.ts'
import type { Write } from './output.ts'

/** Bytes after a chunk that stay in view, so that nothing looked for is cut in two. */
const LOOKAHEAD = 32
const CHUNKS_BETWEEN_PAUSES = 256

const [LOWER_END, UPPER_END] = [Buffer.from('l('), Buffer.from('L(')]
const RELATIVE_URL = /^url\((?!\s*["']?([a-z][a-z\d+.-]*:|[/#]))/i

/** Searches bytes, far quicker than a regular expression, and from the side that has the rarer one. */
function mayHaveRelativeUrl(buffer: Buffer, length: number, filled: number): boolean {
  const view = buffer.subarray(0, filled)
  const endsOne = (at: number) =>
    at >= 2 && at - 2 < length && RELATIVE_URL.test(view.toString('latin1', at - 2, at + LOOKAHEAD))
  for (let at = view.lastIndexOf(LOWER_END); at > 0; at = view.lastIndexOf(LOWER_END, at - 1))
    if (endsOne(at)) return true
  for (let at = view.indexOf(UPPER_END); at >= 0; at = view.indexOf(UPPER_END, at + 1))
    if (endsOne(at)) return true
  return false
}

/** Steps back to the first byte of the character at `end`. */
function characterStart(buffer: Buffer, end: number): number {
  let start = end
  while (start > end - 3 && (buffer[start]! & 0xc0) === 0x80) start--
  return start
}

export interface CopyJob {
  buffer: Buffer
  write: Write
  signal?: AbortSignal
  /** Whether relative addresses matter, as they do when the output is in another folder. */
  moves: boolean
}

/** Copies an input's content as UTF-8, and tells what it noticed on the way. */
export async function copyInput(input: Input, { buffer, write, signal, moves }: CopyJob) {
  let valid = true
  let chunks = 0
  // Reads and writes are synchronous, for speed; this lets timers and signals through.
  const pause = () => setImmediate().then(() => signal?.throwIfAborted())

  if (input.encoding !== 'utf-8') {
    for (const text of readText(input, buffer)) {
      valid &&= !text.includes('\uFFFD')
      write(text)
      if (++chunks % CHUNKS_BETWEEN_PAUSES === 0) await pause()
    }
    return { valid, suspectUrls: moves }
  }

  let suspectUrls = false
  const keep = () => characterStart(buffer, buffer.length - LOOKAHEAD)
  for (const { length, filled } of readChunks(input.file, input.start, buffer, keep)) {
    const bytes = buffer.subarray(0, length)
    valid &&= isUtf8(bytes)
    suspectUrls ||= moves && mayHaveRelativeUrl(buffer, length, filled)
    write(bytes)
    if (++chunks % CHUNKS_BETWEEN_PAUSES === 0) await pause()
  }
  return { valid, suspectUrls }
}
