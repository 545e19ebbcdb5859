import { readFileSync } from 'node:fs'

function decode(file: string, fatal: boolean): string {
  const bytes = readFileSync(file)
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  return new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n')
}

/** A source file's text, decoded by its byte-order mark and with Unix line ends. */
export function readText(file: string): string {
  let cause: unknown
  try {
    const text = decode(file, true)
    // UTF-16 without a mark, and UTF-32, decode without a fault but are full of zeros.
    if (!text.slice(0, 64).includes('\0')) return text
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
    cause = error
  }
  throw new Error('it is not UTF-8. Save it as UTF-8.', { cause })
}

/** Good enough to find names in any encoding, so that such a file is refused by name rather than left out. */
export function readLoosely(file: string): string {
  const text = decode(file, false)
  return text.slice(0, 64).includes('\0') ? text.replaceAll('\0', '') : text
}
