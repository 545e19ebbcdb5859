import { ESCAPE, SPACE } from '../syntax/escapes.ts'
import type { Piece } from '../syntax/pieces.ts'

export type Part = Pick<Piece, 'kind' | 'text'>

/** A token, or several that stand together, and the spaces and comments before it. */
interface Word {
  text: string
  /** `text`, if that is one punctuation mark. */
  mark: string
  gap: string
  hasSpace: boolean
  licences: string
}

const LICENCE = /^\/\*\*?!|@licen[cs]e|@preserve|copyright|SPDX-License/i
const CODE_TOKEN = new RegExp(
  String.raw`(${SPACE}+)|([,:()[\]>+~])|${ESCAPE}|[^ \t\n\r\f,:()[\]>+~\\]+|[^]`,
  'g',
)
const OPEN_HEX_ESCAPE = /^\\[\da-f]+$/i
/** Scripts and style queries see these as they are written. */
const KEPT_AS_WRITTEN = /^(--|\\|-$|initial-value$|result$)/i
/** A style query and a custom function take their arguments as a custom property does. */
const TAKES_TEXT = /^(style$|--)/i

/** The last word is empty, and holds what follows the others. */
function toWords(parts: Part[]): Word[] {
  const words: Word[] = []
  let next: Word = { text: '', mark: '', gap: '', hasSpace: false, licences: '' }
  function add(text: string, mark = '') {
    words.push(Object.assign(next, { text, mark }))
    next = { text: '', mark: '', gap: '', hasSpace: false, licences: '' }
  }
  for (const { kind, text } of parts) {
    if (kind === 'comment') {
      next.gap += text
      if (LICENCE.test(text)) next.licences += text
    } else if (kind !== 'code') add(text)
    else {
      CODE_TOKEN.lastIndex = 0
      for (let token; (token = CODE_TOKEN.exec(text));) {
        if (token[1]) Object.assign(next, { gap: next.gap + token[1], hasSpace: true })
        else add(token[0], token[2])
      }
    }
  }
  return [...words, next]
}

export const isCustomProperty = (parts: Part[]) =>
  /^\s*--[^\s:]*\s*:/.test(parts.map(({ kind, text }) => (kind === 'code' ? text : '')).join(''))

function isCombinator(before: Word, word: Word): boolean {
  // "-->" and "u+a" are tokens of their own.
  if (word.mark === '>') return !before.text.endsWith('-')
  if (word.mark === '+') return !/(^|\W)u$/i.test(before.text)
  return word.mark === '~' || before.mark === '>' || before.mark === '+' || before.mark === '~'
}

/** Tells whether the gap before a word can go, given which kind of statement it is in. */
function gapTest(words: Word[], punctuation: string) {
  const head = words[0]!.text
  const isAtRule = head.startsWith('@')
  const isSelector = !isAtRule && punctuation === '{'
  const colon = !isAtRule && !isSelector ? words.findIndex(({ mark }) => mark === ':') : -1
  const end = words.length - 1
  const isEmpty = colon > 0 && (colon + 1 === end || words[colon + 1]!.text.startsWith('!'))
  const isKept =
    (colon > 0 && KEPT_AS_WRITTEN.test(head)) ||
    words.some(({ mark }, index) => mark === '(' && TAKES_TEXT.test(words[index - 1]?.text ?? ''))

  function isNeedless(index: number, depth: number): boolean {
    const [before, word] = [words[index - 1], words[index]!]
    if (!before || index === colon) return true
    // Older browsers need the space in "--toggle: ;".
    if (index === colon + 1) return !isEmpty
    if (index === end) return true
    if (isKept) return false
    if (before.mark === ',' || before.mark === '(' || before.mark === '[') return true
    if (word.mark === ',' || word.mark === ')' || word.mark === ']') return true
    if (isSelector) return !depth && isCombinator(before, word)
    return isAtRule ? before.mark === ':' && /^@media$/i.test(head) : /^!important$/i.test(word.text)
  }
  return { isKept, isNeedless }
}

/** One statement without the spaces and comments that mean nothing. No token is changed, moved or dropped. */
export function squeeze(parts: Part[], punctuation: string): string {
  const words = toWords(parts)
  const { isKept, isNeedless } = gapTest(words, punctuation)
  let text = ''
  let depth = 0
  words.forEach((word, index) => {
    if (word.gap) {
      // A comment may be all that ends an escape, or that keeps two tokens apart.
      const endsEscape = !word.hasSpace || OPEN_HEX_ESCAPE.test(words[index - 1]?.text ?? '')
      if (isNeedless(index, depth)) text += word.licences
      else if (isKept) text += word.gap
      else text += (word.licences || (endsEscape ? '/**/' : '')) + (word.hasSpace ? ' ' : '')
    }
    text += word.text
    if (word.mark === '(' || word.mark === '[') depth++
    else if (word.mark === ')' || word.mark === ']') depth--
  })
  return text
}
