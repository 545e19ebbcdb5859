import { sql } from 'kysely'
import { foldText } from '../../fold-text.ts'
import type { TextPosition } from '../../predicate.ts'
import { QueryError } from '../../query-error.ts'
import type { Sql } from '../dialect.ts'
import { like } from '../sql-parts.ts'

/** The server compiles a pattern into at most 64 kB, and a letter with its accented forms takes up to 300 bytes. */
const MAX_LETTERS = 200
const CASED_RANGES = [
  [0x41, 0x33ff],
  [0xa640, 0xabff],
  [0xf900, 0xffff],
  [0x10400, 0x10cff],
] as const

let spellings: Map<string, string[]> | undefined

/** The characters that fold to a letter. */
function spellingsOf(letter: string): string[] {
  if (!spellings) {
    spellings = new Map()
    for (const [first, last] of CASED_RANGES) {
      for (let code: number = first; code <= last; code++) {
        const character = String.fromCodePoint(code)
        const folded = foldText(character)
        if (folded !== character) spellings.set(folded, [...(spellings.get(folded) ?? []), character])
      }
    }
  }
  return [letter, ...(spellings.get(letter) ?? [])]
}

const escape = (character: string) => `\\x{${character.codePointAt(0)!.toString(16)}}`

/**
 * MySQL cannot take accents off, and no collation ignores quite what `foldText` does. So the pattern spells each
 * letter in every way. `text` must have a binary collation.
 */
export function findFolded(text: Sql, position: TextPosition, wanted: string): Sql {
  const letters = Array.from(wanted)
  if (letters.length > MAX_LETTERS)
    throw new QueryError('query', `MySQL and MariaDB look for text of at most ${MAX_LETTERS} characters`)
  const body = letters.map((letter) => `[${spellingsOf(letter).map(escape).join('')}]`).join('')
  const pattern = `${position === 'startsWith' ? '\\A' : ''}${body}${position === 'endsWith' ? '\\z' : ''}`
  const plain = sql`replace(replace(regexp_replace(${text}, ${'[\\x{300}-\\x{36f}]'}, ''), 'ß', 'ss'), 'ẞ', 'ss')`
  // Most text is ASCII, which needs none of the above.
  return sql`(case when length(${text}) = char_length(${text}) then ${like(sql`lower(${text})`, position, wanted)} else ${plain} regexp ${pattern} end)`
}
