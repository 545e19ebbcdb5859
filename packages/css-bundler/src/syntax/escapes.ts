// Sheets are handled as UTF-8 with one character for each byte, so that bytes which are not valid pass unchanged.

export const SPACE = String.raw`[ \t\n\r\f]`
export const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}(?:\r\n|${SPACE})?|\r\n|[^])`
export const NAME_CHARACTER = String.raw`[\w\0\x80-\xff-]`

export const toBytes = (text: string) => Buffer.from(text).toString('latin1')

const ESCAPES = new RegExp(ESCAPE, 'g')

/** The text that a name, a string's content or an address stands for. */
export function unescape(bytes: string): string {
  return Buffer.from(bytes, 'latin1')
    .toString()
    .replace(ESCAPES, (escape) => {
      const code = parseInt(/^\\([\da-f]+)/i.exec(escape)?.[1] ?? '', 16)
      if (Number.isNaN(code)) return escape.slice(1).replace(/[\n\r\f]/g, '')
      return code && code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD'
    })
}
