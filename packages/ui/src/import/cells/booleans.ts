import { foldText } from '@strapvue/query/fold-text.ts'
import { cellText } from './cell-text.ts'
import { type CellReader, type ReadSettings, remembering, Unreadable } from './reading.ts'

// With what spreadsheets call true and false. No word has the other meaning in another of these languages.
const YES =
  'yes y true t 1 on x ✓ ✔ ☑ ja wahr waar sant sand oui vrai si verdadero vero sim verdadeiro tak prawda ano pravda igen igaz kyllä tosi evet doğru да истина так ναι نعم כן はい 是 真 예 네 참'
const NO =
  'no n false f 0 off ☐ nein falsch nee onwaar nej nei falskt falsk non faux falso não nie fałsz ne nepravda nem hamis ei epätosi hayır yanlış нет ложь ні όχι لا לא いいえ 否 假 아니요 아니오 거짓'
const INITIALS: Record<string, string> = {
  de: 'j',
  nl: 'j',
  sv: 'j',
  da: 'j',
  fr: 'o',
  es: 's',
  it: 's',
  pt: 's',
}

export function booleanReader({ locale = 'en-US', messages }: ReadSettings): CellReader {
  const wordsOf = (list: string, ...own: unknown[]) =>
    new Set([...list.split(' '), ...own].flatMap((word) => (typeof word === 'string' ? foldText(word) : [])))
  const yes = wordsOf(YES, INITIALS[locale.split('-')[0]!], messages?.table?.yes)
  const no = wordsOf(NO, messages?.table?.no)
  const readText = remembering((text) => {
    const word = foldText(text.normalize('NFKC').trim())
    return yes.has(word) || (no.has(word) ? false : new Unreadable('cellNotBoolean', text))
  })
  return (cell) => readText(cellText(cell))
}
