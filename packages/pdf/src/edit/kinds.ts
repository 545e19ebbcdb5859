import textIcon from 'bootstrap-icons/icons/fonts.svg?raw'
import highlightIcon from 'bootstrap-icons/icons/highlighter.svg?raw'
import imageIcon from 'bootstrap-icons/icons/image.svg?raw'
import drawIcon from 'bootstrap-icons/icons/pencil.svg?raw'
import signatureIcon from 'bootstrap-icons/icons/vector-pen.svg?raw'
import type { PdfTranslate } from '../usePdfMessages.ts'
import type { Mark } from './types.ts'

/** For each kind of mark: its icon, the name of its tool and its own name. */
export const KINDS = {
  highlight: { icon: highlightIcon, tool: 'toolHighlight', name: 'markHighlight' },
  text: { icon: textIcon, tool: 'toolText', name: 'markText' },
  draw: { icon: drawIcon, tool: 'toolDraw', name: 'markDrawing' },
  image: { icon: imageIcon, tool: 'toolImage', name: 'markImage' },
  signature: { icon: signatureIcon, tool: 'toolSignature', name: 'markSignature' },
} as const

const LONGEST_QUOTE = 120

export function nameOf({ kind, text }: Mark, t: PdfTranslate): string {
  const name = t(KINDS[kind].name)
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text
  return quote && quote !== name ? t('markNamed', { name, text: quote }) : name
}
