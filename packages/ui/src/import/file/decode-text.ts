import { ImportError } from '../import-error.ts'

const CODE_PAGES: [RegExp, string][] = [
  [/^(cs|pl|sk|sl|hu|hr|bs|ro|sq|sr-Latn)\b/, 'windows-1250'],
  [/^(ru|uk|be|bg|mk|sr|kk|ky|mn)\b/, 'windows-1251'],
  [/^el\b/, 'windows-1253'],
  [/^(tr|az)\b/, 'windows-1254'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^(et|lv|lt)\b/, 'windows-1257'],
  [/^vi\b/, 'windows-1258'],
  [/^th\b/, 'windows-874'],
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'euc-kr'],
  [/^zh-(Hant|TW|HK|MO)\b/, 'big5'],
  [/^zh\b/, 'gb18030'],
]

export const ENCODINGS = ['utf-8', 'windows-1252', ...CODE_PAGES.map(([, name]) => name)]

const codePageOf = (locale: string) => CODE_PAGES.find(([pattern]) => pattern.test(locale))?.[1]

/** Without a mark, UTF-16 shows by the zero beside each separator and line end. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const start = bytes.subarray(0, 2000)
  const zeros = [0, 1].map((side) => start.filter((byte, at) => !byte && at % 2 === side).length)
  if (Math.max(...zeros) < Math.max(2, start.length / 50)) return undefined
  return zeros[1]! > zeros[0]! ? 'utf-16le' : 'utf-16be'
}

function decode(bytes: Uint8Array, encoding: string) {
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    // Unless it streams, Node reads windows-1252 as Latin-1, which has no euro sign.
    return encoding === 'utf-8'
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    return undefined
  }
}

/** A code page would garble every accent of a file that is UTF-8 but for a few bytes. */
function isMostlyUtf8(bytes: Uint8Array) {
  const text = new TextDecoder().decode(bytes.subarray(0, 4_000_000))
  const beyondAscii = text.replace(/[\0-\x7f]+/g, '')
  return beyondAscii.replaceAll('\uFFFD', '').length * 2 >= beyondAscii.length && beyondAscii.length > 1
}

export function decodeText(bytes: Uint8Array, locale: string, given?: string) {
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  let encoding = (hasMark ? 'utf-8' : wideEncoding(bytes)) ?? given
  let text = decode(bytes, encoding ?? 'utf-8')
  if (text === undefined && !encoding && !isMostlyUtf8(bytes)) {
    encoding = codePageOf(locale) ?? 'windows-1252'
    text = decode(bytes, encoding)
  }
  encoding ??= 'utf-8'
  // eslint-disable-next-line no-control-regex -- no text holds these
  if (/[\0-\x03]/.test((text ?? new TextDecoder(encoding).decode(bytes.subarray(0, 2000))).slice(0, 2000)))
    if (text === undefined || !hasMark) throw new ImportError('notTable')
  if (text === undefined || (encoding.startsWith('windows') && /[\x80-\x9f]/.test(text)))
    throw new ImportError('wrongEncoding', { encoding: encoding.toUpperCase() })
  return { text, encoding, hasMark }
}
