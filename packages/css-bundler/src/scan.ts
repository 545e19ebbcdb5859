/** Longer addresses are cut; they are data, not files. */
const MAX_ADDRESS = 1000

/** `import` and `layer` are the statements that may come before a sheet's first `rule`. */
export type Finding =
  | { kind: 'import' | 'layer' | 'rule'; line: number }
  | { kind: 'address'; line: number; address: string }

/** Finds a sheet's opening statements and all its addresses, but nothing in comments and strings. */
export function* scan(chunks: Iterable<string>): Generator<Finding> {
  let mode: 'code' | 'comment' | 'quoted' | 'bare-address' = 'code'
  let statement: 'none' | 'import' | 'layer' | 'unnamed' | 'body' = 'none'
  let [previous, word, quote, line] = ['', '', '', 1]
  let escaped = false
  let expectsAddress = false
  let address: string | undefined

  for (const chunk of chunks)
    for (const character of chunk) {
      const before = previous
      previous = character
      if (character === '\r' || (character === '\n' && before !== '\r')) line++

      if (mode === 'comment') {
        if (before === '*' && character === '/') [mode, previous] = ['code', '']
        continue
      }
      if (mode !== 'code') {
        const ends =
          !escaped && (mode === 'quoted' ? character === quote || character === '\n' : character === ')')
        escaped = !escaped && character === '\\'
        if (ends && address !== undefined) yield { kind: 'address', line, address: address.trim() }
        if (ends) [mode, address] = ['code', undefined]
        else if (!escaped && address !== undefined && address.length < MAX_ADDRESS) address += character
        continue
      }
      if (before === '/' && character === '*') {
        ;[mode, previous] = ['comment', '']
        continue
      }

      const inWord = /[\w@-]/.test(character)
      const blank = /[\s/]/.test(character)
      if (statement === 'none' && !blank) statement = 'unnamed'
      if (statement === 'unnamed' && !inWord) {
        const kind = word === '@import' ? 'import' : word === '@layer' ? 'layer' : 'rule'
        statement = kind === 'rule' ? 'body' : kind
        ;[word, expectsAddress] = ['', kind === 'import']
        yield { kind, line }
      }
      if (statement === 'layer' && character === '{') {
        statement = 'body'
        yield { kind: 'rule', line }
      }
      if (statement !== 'body' && character === ';') statement = 'none'

      if (character === '"' || character === "'") {
        ;[mode, quote, address] = ['quoted', character, expectsAddress ? '' : undefined]
      } else if (expectsAddress && word === 'url(' && !/\s/.test(character) && character !== ')') {
        ;[mode, address] = ['bare-address', character]
      } else if (character === '(' && word === 'url') {
        ;[word, expectsAddress] = ['url(', true]
        continue
      } else if (blank && (expectsAddress || !word)) continue
      expectsAddress = false
      word = inWord && mode === 'code' ? (word.length < 10 ? word + character.toLowerCase() : word) : ''
    }
}
