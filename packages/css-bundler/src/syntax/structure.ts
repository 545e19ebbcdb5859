import { MAX_NESTING } from '../limits.ts'
import { ESCAPE, NAME_CHARACTER, SPACE, unescape } from './escapes.ts'
import type { Piece } from './pieces.ts'

export const CLOSERS: Record<string, string | undefined> = { '{': '}', '(': ')', '[': ']' }

const MARK_AT_TOP = /[{([;\\]/g
const MARK_INSIDE = /[{}()[\]\\]/g
const BETWEEN_RULES = new RegExp(`(?:${SPACE}+|<!--|-->)*`, 'y')
const AT_NAME = new RegExp(
  String.raw`@(?=--|-?(?:[a-z_\0\x80-\xff]|\\[^\n\r\f]))((?:${NAME_CHARACTER}|${ESCAPE}){1,64})`,
  'iy',
)
const FUNCTION_NAME = /[\w-]*$/

export interface StructureEvents {
  /** A top-level rule begins. `name` is '' unless it is an at-rule. */
  onRule: (name: string, offset: number) => void
  /** A top-level rule opens its block. */
  onBlock: () => void
  onTooDeep: (offset: number) => never
}

/** Follows the brackets and top-level rules of a sheet as a browser does, faults included. */
export class Structure {
  /** The top-level rule that is under way. */
  rule?: { name: string; offset: number }
  readonly open: { closer: string; offset: number; name?: string }[] = []
  readonly #events: StructureEvents

  constructor(events: StructureEvents) {
    this.#events = events
  }

  take({ kind, text, offset }: Piece): void {
    if (kind === 'code') this.#readCode(text, offset)
    else if (kind !== 'comment' && !this.rule) this.#beginRule('', offset)
  }

  /** What has to follow so that the next sheet starts afresh. */
  ending(): string {
    if (!this.rule) return ''
    const closers = this.open.map(({ closer }) => closer).reverse()
    if (this.open[0]?.closer === '}') return closers.join('')
    // A selector without a block is dropped. So is one that ends in "!".
    return closers.join('') + (this.rule.name ? ';' : '!{}')
  }

  #beginRule(name: string, offset: number) {
    this.rule = { name, offset }
    this.#events.onRule(name, offset)
  }

  #readCode(text: string, offset: number) {
    const { open } = this
    for (let index = 0; index < text.length; index++) {
      if (!this.rule) index = this.#findRule(text, index, offset)
      const marks = open.length ? MARK_INSIDE : MARK_AT_TOP
      marks.lastIndex = index
      if (!marks.test(text)) break
      index = marks.lastIndex - 1
      const character = text[index]
      if (character === ';') {
        if (this.rule!.name) this.rule = undefined
      } else if (character === '\\') index++
      else if (character === '{' || character === '(' || character === '[') {
        if (open.length === MAX_NESTING) this.#events.onTooDeep(offset + index)
        if (!open.length && character === '{') this.#events.onBlock()
        open.push({ closer: CLOSERS[character]!, offset: offset + index, name: undefined })
      } else if (character === open[open.length - 1]!.closer) {
        open.pop()
        if (!open.length && character === '}') this.rule = undefined
      }
    }
    // Only a function that is still open can have a string in it, so the others need no name.
    for (const bracket of open) {
      const at = bracket.offset - offset
      if (at >= 0 && bracket.closer === ')')
        bracket.name = FUNCTION_NAME.exec(text.slice(Math.max(0, at - 32), at))![0].toLowerCase()
    }
  }

  #findRule(text: string, from: number, offset: number): number {
    BETWEEN_RULES.lastIndex = from
    BETWEEN_RULES.test(text)
    const index = (AT_NAME.lastIndex = BETWEEN_RULES.lastIndex)
    const name = text[index] === '@' && AT_NAME.exec(text)?.[1]
    if (name) this.#beginRule(unescape(name).toLowerCase(), offset + index)
    else if (index < text.length) this.#beginRule('', offset + index)
    return index
  }
}
