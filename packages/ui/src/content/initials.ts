const FAMILY_NAME_FIRST = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u

/** The first letters of the first and last words; one character for East Asian names, where two are wide. */
export function initialsOf(name: string, locale: string): string {
  const words = name.trim().split(/\s+/)
  const chosen =
    words.length > 1 && !FAMILY_NAME_FIRST.test(words[0]!) ? [words[0]!, words.at(-1)!] : words.slice(0, 1)
  return chosen
    .map((word) => /[\p{L}\p{N}]\p{M}*/u.exec(word)?.[0] ?? '')
    .join('')
    .toLocaleUpperCase(locale)
}
