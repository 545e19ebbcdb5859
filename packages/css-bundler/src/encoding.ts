import { CssBundleError } from './error.ts'

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const

/** The encoding that a file's first bytes show, if any, and the length of its byte-order mark. */
export function sniffEncoding(head: Buffer, file: string): { encoding?: string; markLength: number } {
  const start = head.toString('hex', 0, 4)
  const [mark = '', marked] = MARKS.find(([bytes]) => start.startsWith(bytes)) ?? []
  // Stylesheets and JSON start with an ASCII character, whose other bytes are zero in a wide encoding.
  const encoding =
    marked ??
    (/^(..000000|000000..)/.test(start)
      ? 'utf-32'
      : /^..00/.test(start)
        ? 'utf-16le'
        : /^00../.test(start)
          ? 'utf-16be'
          : undefined)
  if (encoding === 'utf-32')
    throw new CssBundleError(file, 'is saved as UTF-32, or is not text. Save it as UTF-8.')
  return { encoding, markLength: mark.length / 2 }
}

/** The encoding that a `@charset` rule names. One that can be read as ASCII is not UTF-16, whatever it says. */
export function declaredEncoding(label: string): string | undefined {
  try {
    const { encoding } = new TextDecoder(label)
    return encoding.startsWith('utf-16') ? 'utf-8' : encoding
  } catch {
    return undefined
  }
}
