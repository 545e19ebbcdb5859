import { foldText } from '@strapvue/query/fold-text.ts'

const PAUSE = 800

/** Finds a row by its first letters, spaces among them. One letter, repeated, cycles through its rows. */
export function createTypeAhead(fold: (text: string) => string = foldText) {
  let letters = ''
  let lastPress = -Infinity
  const continues = (event: KeyboardEvent) => event.timeStamp - lastPress < PAUSE
  const accepts = (event: KeyboardEvent) =>
    event.key.length === 1 && !event.ctrlKey && !event.metaKey && (event.key !== ' ' || continues(event))

  return {
    /** Whether the key is part of a search. */
    accepts,
    /** The same, but any other key ends the search under way. */
    takes(event: KeyboardEvent): boolean {
      const isLetter = accepts(event)
      if (!isLetter && event.key !== 'Shift') lastPress = -Infinity
      return isLetter
    },
    /** The place of the row to go to, or -1. `labelOf` gives folded text, or nothing for a row to pass over. */
    find<Row>(
      event: KeyboardEvent,
      rows: readonly Row[],
      current: number,
      labelOf: (row: Row) => string | undefined,
    ): number {
      letters = (continues(event) ? letters : '') + event.key
      lastPress = event.timeStamp
      const cycles = [...letters].every((letter) => letter === event.key)
      const prefix = fold(cycles ? event.key : letters)
      const fits = (row: Row) => labelOf(row)?.startsWith(prefix)
      const below = rows.findIndex((row, at) => at >= current + Number(cycles) && fits(row))
      return below < 0 ? rows.findIndex(fits) : below
    },
  }
}
