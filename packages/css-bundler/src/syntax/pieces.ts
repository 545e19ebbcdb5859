import { ESCAPE, NAME_CHARACTER, SPACE } from './escapes.ts'

/** What hides brackets from a browser. An `address` is the inside of a `url()` that has no quotes. */
export type Literal = 'comment' | 'string' | 'address'

/** A stretch of a sheet. Code is never cut inside an escape, and only a long literal comes in parts. */
export interface Piece {
  kind: Literal | 'code'
  text: string
  /** Bytes of the sheet before it. */
  offset: number
  first: boolean
  last: boolean
}

const LOOKAHEAD = 64
const LONGEST_WHOLE = 8192
const LONGEST_WORD = 256

const letter = (plain: string, hex: string) => String.raw`(?:\\?${plain}|\\0{0,4}${hex}(?:\r\n|${SPACE})?)`
const URL_OPENING = String.raw`${letter('u', '[57]5')}${letter('r', '[57]2')}${letter('l', '[46]c')}\(`
const IN_CODE = new RegExp(String.raw`["']|/\*|${URL_OPENING}|${ESCAPE}`, 'gi')
const ENDINGS = {
  '/*': /\*\//g,
  '"': new RegExp(String.raw`${ESCAPE}|["\n\r\f]`, 'g'),
  "'": new RegExp(String.raw`${ESCAPE}|['\n\r\f]`, 'g'),
  '(': new RegExp(String.raw`${ESCAPE}|\)`, 'g'),
}
const KINDS: Record<string, Literal | undefined> = {
  '/*': 'comment',
  '"': 'string',
  "'": 'string',
  '(': 'address',
}
const SPACES = new RegExp(`${SPACE}*`, 'y')
const CONTINUES_NAME = new RegExp(`${NAME_CHARACTER}|[@#]`)

type Opening = keyof typeof ENDINGS

/** Cuts a sheet that arrives in chunks into pieces, by the rules of CSS Syntax 3. */
export class PieceReader {
  /** The literal that the sheet ended in. Its last piece has been given an ending. */
  unfinished?: { kind: Literal; offset: number }

  readonly #emit: (piece: Piece) => void
  #text = ''
  #offset = 0
  /** What comes before `#start` has been given out, and what comes before `#position` has been looked at. */
  #start = 0
  #position = 0
  #nameEnd = -1
  #mode: Opening | 'code' | 'after-url' = 'code'
  #literalOffset = 0

  constructor(emit: (piece: Piece) => void) {
    this.#emit = emit
  }

  read(chunk: string, isLast = false): void {
    this.#text += chunk
    const limit = this.#text.length - (isLast ? 0 : LOOKAHEAD)
    while (this.#step(limit));
    if (isLast) return this.#finish()
    if (!(this.#mode in KINDS) || this.#position - this.#start > LONGEST_WHOLE)
      this.#give(this.#position, false)
    if (this.#start && this.#followsName(this.#start)) this.#nameEnd = this.#offset + this.#start
    this.#text = this.#text.slice(this.#start)
    this.#offset += this.#start
    this.#position -= this.#start
    this.#start = 0
  }

  #step(limit: number): boolean {
    if (this.#mode === 'code') return this.#readCode(limit)
    return this.#mode === 'after-url' ? this.#readAfterUrl() : this.#readLiteral(this.#mode, limit)
  }

  #readCode(limit: number): boolean {
    const match = this.#find(IN_CODE, limit)
    if (!match) {
      let cut = limit
      const earliest = Math.max(this.#position, limit - LONGEST_WORD)
      while (cut > earliest && !' \t\n;,{}'.includes(this.#text[cut]!)) cut--
      this.#position = Math.max(this.#position, cut)
      return false
    }
    const [found] = match
    if (found in KINDS) this.#open(found as Opening, match.index)
    else if (found.length > 2 && found.endsWith('(')) {
      if (!this.#followsName(match.index)) this.#mode = 'after-url'
    } else if (!/^\\[\n\r\f]/.test(found)) this.#nameEnd = this.#offset + this.#position
    return true
  }

  #readAfterUrl(): boolean {
    SPACES.lastIndex = this.#position
    SPACES.test(this.#text)
    this.#position = SPACES.lastIndex
    const next = this.#text[this.#position]
    if (next === '"' || next === "'" || next === ')') this.#mode = 'code'
    else if (next) this.#open('(', this.#position)
    return !!next
  }

  #readLiteral(opening: Opening, limit: number): boolean {
    const match = this.#find(ENDINGS[opening], limit)
    if (!match) this.#position = Math.max(this.#position, limit)
    else if (!match[0].startsWith('\\')) {
      if (opening === '(') this.#position = match.index
      this.#give(this.#position, true)
      this.#mode = 'code'
    }
    return !!match
  }

  #find(pattern: RegExp, limit: number) {
    pattern.lastIndex = this.#position
    const match = pattern.exec(this.#text)
    if (!match || match.index >= limit) return undefined
    this.#position = pattern.lastIndex
    return match
  }

  #followsName(index: number): boolean {
    return this.#nameEnd === this.#offset + index || CONTINUES_NAME.test(this.#text[index - 1] ?? '')
  }

  #open(opening: Opening, index: number) {
    this.#give(index, true)
    this.#mode = opening
    this.#literalOffset = this.#offset + index
  }

  #give(end: number, last: boolean) {
    const kind = KINDS[this.#mode] ?? 'code'
    if (end === this.#start && (kind === 'code' || !last)) return
    const offset = this.#offset + this.#start
    const text = this.#text.slice(this.#start, end)
    this.#start = end
    this.#emit({ kind, text, offset, first: offset === this.#literalOffset, last })
  }

  #finish() {
    const kind = KINDS[this.#mode]
    let backslashes = 0
    while (this.#text.at(-1 - backslashes) === '\\') backslashes++
    // A backslash with nothing after it is nothing in a string, and the replacement character elsewhere.
    if (backslashes % 2 && kind !== 'comment')
      this.#text = kind === 'string' ? this.#text.slice(0, -1) : `${this.#text}fffd `
    if (kind) this.unfinished = { kind, offset: this.#literalOffset }
    this.#text += kind === 'comment' ? '*/' : kind === 'string' ? this.#mode : ''
    this.#give(this.#text.length, true)
  }
}
