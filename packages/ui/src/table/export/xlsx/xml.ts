export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeAttribute = (text: string) => text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]!)

// XML forbids most control characters and halves of pairs, and reads a carriage return as a line feed.
const UNSAFE = /[&<>\uFFFE\uFFFF\p{Cs}]|(?![\t\n\x7f-\x9f])\p{Cc}|_(?=x[\da-fA-F]{4})/gu

/** A workbook writes such characters as `_x000D_`, so text that itself looks like that has its `_` written so. */
export const escapeText = (text: string) =>
  text.replace(
    UNSAFE,
    (sign) => ENTITIES[sign] ?? `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  )

/** `A` for 0, `AA` for 26. */
export const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
