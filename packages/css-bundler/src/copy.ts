import { isUtf8 } from 'node:buffer'
import { setImmediate } from 'node:timers/promises'
import { type Input, readChunks, readText } from './input.ts'
import type { Write } from './output.ts'

/** Bytes after a chunk that stay in view, so that nothing looked for is cut in two. */
const LOOKAHEAD = 32
const CHUNKS_BETWEEN_PAUSES = 256

// Between them, every way to write `url(`. Searching bytes is far quicker than a regular expression.
const URL_SPELLINGS = ['url(', 'Url(', 'Rl(', 'L('].map((text) => Buffer.from(text))
const NOT_RELATIVE = /^\s*["']?([a-z][a-z\d+.-]*:|[/#])/i

function mayHaveRelativeUrl(buffer: Buffer, length: number, filled: number): boolean {
  const view = buffer.subarray(0, filled)
  return URL_SPELLINGS.some((spelling) => {
    for (let at = view.indexOf(spelling); at >= 0 && at < length; at = view.indexOf(spelling, at + 1)) {
      const after = at + spelling.length
      if (!NOT_RELATIVE.test(view.toString('latin1', after, after + LOOKAHEAD))) return true
    }
    return false
  })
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
