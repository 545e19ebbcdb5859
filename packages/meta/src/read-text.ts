import { readFileSync } from 'node:fs'

/** A source file's text, decoded by its byte-order mark and with Unix line ends. */
export function readText(file: string): string {
  const bytes = readFileSync(file)
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch (cause) {
    throw new Error('it is not UTF-8. Save it as UTF-8.', { cause })
  }
}
