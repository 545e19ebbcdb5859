const DIGIT = /\p{Nd}/u

// Unicode keeps each script's digits in a run from zero to nine.
function digitValue(digit: string) {
  const code = digit.codePointAt(0)!
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return String((code - zero) % 10)
}

export const latinDigits = (text: string) => text.replace(/(?![0-9])\p{Nd}/gu, digitValue)

/** Typed or pasted text with ASCII digits, ordinary spaces, and no full-width forms or invisible marks. */
export function plainCharacters(text: string): string {
  // Superscripts and fractions would turn into digits that mean something else.
  return latinDigits(text.replace(/\p{No}/gu, '?').normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/。/g, '.')
    .replace(/\s+/g, ' ')
    .trim()
}
