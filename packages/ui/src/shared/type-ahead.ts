import { foldText } from '@strapvue/query/fold-text.ts'

const PAUSE = 800

/** Finds a row by its first letters, spaces among them. One letter, repeated, cycles through its rows. */
export function createTypeAhead() {
  let letters = ''
  let lastPress = -Infinity
  const continues = (event: KeyboardEvent) => event.timeStamp - lastPress < PAUSE

  return {
    /** Whether the key is part of a search. Any other key ends the one under way. */
    takes(event: KeyboardEvent): boolean {
      const { key } = event
      const isLetter =
        key.length === 1 && !event.ctrlKey && !event.metaKey && (key !== ' ' || continues(event))
      if (!isLetter && key !== 'Shift') lastPress = -Infinity
      return isLetter
    },
    /** The place of the row to go to, or -1. `labelOf` gives folded text. */
    find<Row>(
      event: KeyboardEvent,
      rows: readonly Row[],
      current: number,
      labelOf: (row: Row) => string,
    ): number {
      letters = (continues(event) ? letters : '') + event.key
      lastPress = event.timeStamp
      const cycles = [...letters].every((letter) => letter === event.key)
      const prefix = foldText(cycles ? event.key : letters)
      const fits = (row: Row) => labelOf(row).startsWith(prefix)
      const below = rows.findIndex((row, at) => at >= current + Number(cycles) && fits(row))
      return below < 0 ? rows.findIndex(fits) : below
    },
  }
}
