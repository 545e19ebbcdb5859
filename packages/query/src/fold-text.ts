const NON_ASCII = /[^\0-\x7f]/
const BEYOND_LATIN = /[^\0-\u024f]/

/** Letters that have no decomposition, with what people type for them. */
export const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
}

const stripAccents = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßøłđħıς]/g, (letter) => PLAIN_LETTERS[letter]!)
    .normalize('NFC')

const latinLetters: Record<string, string> = {}
const foldLatinLetter = (letter: string) => (latinLetters[letter] ??= stripAccents(letter))

/** Text as every search compares it: without case or accents. */
export function foldText(text: string): string {
  const lower = text.toLowerCase()
  if (!NON_ASCII.test(lower)) return lower
  // Normalising is slow, and a search folds every row.
  return BEYOND_LATIN.test(lower) ? stripAccents(lower) : lower.replace(/[\x80-\u024f]/g, foldLatinLetter)
}

/**
 * A pattern that every text passes whose folded form contains `folded`, and few others. Trying it first spares
 * a search the folding of most rows. It leans on Latin-1 letters folding to one letter each, all but ß.
 */
export function mayContainPattern(folded: string): RegExp {
  const letters = Array.from(folded.slice(0, 16), (letter) =>
    /[a-z\d]/.test(letter) ? `[${letter}${letter.toUpperCase()}\\x80-\\xff]` : '[^a-zA-Z\\d]',
  )
  return new RegExp(`${letters.join('')}|[ß\\u0100-\\uffff]`)
}
