import { ImportError } from '../import-error.ts'

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34]
const LONGEST_ROW = 4_000_000

/** Cuts text into rows of cells. Spaces round a cell are padding, and inside its quotes they are its text. */
export function createCsvScanner(text: string, separator: string) {
  const edge = separator.charCodeAt(0)
  const rows: string[][] = []
  /** Rows in which something follows a cell's closing quote. */
  const damaged = new Set<number>()
  let at = 0

  const refuse = (reason: 'openQuote' | 'rowTooLong') =>
    new ImportError(reason, { row: rows.length + 1, limit: LONGEST_ROW })
  const isPadding = (place: number) => text.charCodeAt(place) === SPACE && edge !== SPACE

  function bare(): string {
    const start = at
    let end = start
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end)
      if (code === edge || code === LF || code === CR) break
    }
    at = end
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--
    return text.slice(start, end)
  }

  function quoted(): string {
    const start = at
    let end = text.indexOf('"', start + 1)
    while (end >= 0 && text.charCodeAt(end + 1) === QUOTE) end = text.indexOf('"', end + 2)
    if (end < 0) throw refuse('openQuote')
    const inner = text.slice(start + 1, end)
    at = end + 1
    if (!bare())
      return /["\r]/.test(inner) ? inner.replaceAll('""', '"').replace(/\r(?:\r?\n)?/g, '\n') : inner
    // The quote that seemed to close it may belong to a later row, and all between would be lost in this cell.
    if (/[\r\n]/.test(inner)) throw refuse('openQuote')
    damaged.add(rows.length)
    return text.slice(start, at)
  }

  function row(): string[] {
    const start = at
    const cells: string[] = []
    do {
      while (isPadding(at)) at++
      cells.push(text.charCodeAt(at) === QUOTE ? quoted() : bare())
      if (at - start > LONGEST_ROW) throw refuse('rowTooLong')
    } while (text.charCodeAt(at++) === edge)
    // Python on Windows doubles the carriage return.
    if (text.charCodeAt(at - 1) === CR)
      at += text.charCodeAt(at) === LF ? 1 : text.startsWith('\r\n', at) ? 2 : 0
    // A copy is only as long as it needs to be, which halves the memory of a large file.
    return cells.slice()
  }

  return {
    rows,
    damaged,
    share: () => Math.min(1, at / text.length),
    /** Reads rows for about this many characters, and gives how many cells they have. */
    advance(length: number): number {
      let count = 0
      for (const end = Math.min(text.length, at + length); at < end;)
        count += rows[rows.push(row()) - 1]!.length
      return count
    },
  }
}
