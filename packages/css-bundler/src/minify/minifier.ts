import { ESCAPE } from '../syntax/escapes.ts'
import type { Piece } from '../syntax/pieces.ts'
import { CLOSERS } from '../syntax/structure.ts'
import { isCustomProperty, type Part, squeeze } from './squeeze.ts'

/** A longer selector or declaration is passed on as it is, so that memory stays flat. */
const LONGEST_STATEMENT = 1_000_000
const PUNCTUATION = new RegExp(String.raw`${ESCAPE}|[{}()[\];]`, 'g')

/** Gathers a sheet's pieces into selectors, declarations and at-rules, and writes each without its padding. */
export class Minifier {
  readonly #write: (text: string) => void
  #parts: Part[] = []
  #length = 0
  /** Brackets that are open inside the statement. */
  readonly #closers: string[] = []
  #blocks = 0
  #owesSemicolon = false

  constructor(write: (text: string) => void) {
    this.#write = write
  }

  take({ kind, text, first }: Pick<Piece, 'kind' | 'text' | 'first'>): void {
    if (kind !== 'code') return this.#add(kind, text, !first)
    let start = 0
    for (const { 0: found, index } of text.matchAll(PUNCTUATION)) {
      if (found === this.#closers.at(-1)) this.#closers.pop()
      else if (found === '(' || found === '[' || (found === '{' && this.#closers.length))
        this.#closers.push(CLOSERS[found]!)
      else if (!this.#closers.length && (found === ';' || found === '{' || found === '}')) {
        this.#add('code', text.slice(start, index), true)
        start = index
        if (found === '{' && this.#blocks && isCustomProperty(this.#parts)) this.#closers.push('}')
        else {
          this.end(found)
          start++
        }
      }
    }
    this.#add('code', text.slice(start), true)
  }

  /** Ends the statement, at its punctuation or at the end of the sheet. */
  end(punctuation = ''): void {
    const isPassedOn = this.#length > LONGEST_STATEMENT
    const text = squeeze(this.#parts, punctuation)
    this.#parts = []
    this.#length = 0
    // It has no effect where it is, but would have at the very start.
    if (!this.#blocks && punctuation === ';' && /^@charset ?["']/i.test(text)) return
    if (text || punctuation !== '}') this.#paySemicolon()
    this.#owesSemicolon = punctuation === ';' && this.#blocks > 0 && !isPassedOn && !text.includes('@')
    this.#write(this.#owesSemicolon ? text : text + punctuation)
    if (punctuation === '{') this.#blocks++
    else if (punctuation === '}' && this.#blocks) this.#blocks--
  }

  #paySemicolon() {
    if (this.#owesSemicolon) this.#write(';')
    this.#owesSemicolon = false
  }

  #add(kind: Piece['kind'], text: string, continues: boolean) {
    if (!text) return
    const previous = this.#parts.at(-1)
    if (continues && previous?.kind === kind) previous.text += text
    else this.#parts.push({ kind, text })
    if ((this.#length += text.length) <= LONGEST_STATEMENT) return
    this.#paySemicolon()
    for (const part of this.#parts.splice(0)) this.#write(part.text)
  }
}
