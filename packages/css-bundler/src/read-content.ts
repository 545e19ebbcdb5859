import { isUtf8 } from 'node:buffer'
import { BUFFER_SIZE, type Input, readChunks, readText } from './input.ts'
import { toBytes } from './syntax/escapes.ts'

/** Steps back to the first byte of the character at `end`. */
function characterStart(buffer: Buffer, end: number): number {
  let start = end
  while (start > end - 3 && (buffer[start]! & 0xc0) === 0x80) start--
  return start
}

/** An input's content as UTF-8, in chunks with one character for each byte. */
export function* readContent(input: Input, buffer: Buffer, onInvalid = () => {}): Generator<string> {
  if (input.encoding !== 'utf-8') {
    for (const text of readText(input, buffer)) {
      if (text.includes('\uFFFD')) onInvalid()
      yield toBytes(text)
    }
    return
  }
  const keep = () => characterStart(buffer, buffer.length - 1)
  for (const { length } of readChunks(input.file, input.start, buffer, keep)) {
    if (!isUtf8(buffer.subarray(0, length))) onInvalid()
    yield buffer.toString('latin1', 0, length)
  }
}

/** Finds the lines of offsets by reading the input again, so that a sheet without warnings counts none. */
export function createLineFinder(input: Input) {
  let chunks: Generator<string> | undefined
  let [chunk, chunkStart, position, line, previous] = ['', 0, 0, 1, '']
  const close = () => void chunks?.return(undefined)

  function lineAt(offset: number): number {
    if (!chunks || offset < position) {
      close()
      chunks = readContent(input, Buffer.allocUnsafe(BUFFER_SIZE))
      ;[chunk, chunkStart, position, line, previous] = ['', 0, 0, 1, '']
    }
    for (; position < offset; position++) {
      while (position - chunkStart === chunk.length) {
        const next = chunks.next()
        if (next.done) return line
        ;[chunk, chunkStart] = [next.value, position]
      }
      const character = chunk[position - chunkStart]!
      if (character === '\r' || (character === '\n' && previous !== '\r')) line++
      previous = character
    }
    return line
  }
  return { lineAt, close }
}
