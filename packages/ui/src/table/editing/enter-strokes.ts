import { toBoolean } from '@strapvue/query/values.ts'
import { nextTick } from 'vue'
import { searchForm } from '../../forms/select/useOptionSource.ts'
import { isTextCommand, textOf, typedText } from './typed-text.ts'
import type { Stroke } from './useEditing.ts'

export const press = (target: Element, { key, shiftKey, ctrlKey, metaKey }: Stroke) =>
  target.dispatchEvent(
    new KeyboardEvent('keydown', { key, shiftKey, ctrlKey, metaKey, bubbles: true, cancelable: true }),
  )

function write(input: HTMLInputElement, strokes: Stroke[]) {
  const { text, start, end, isComplete } = typedText(input.value, strokes)
  // A one-line input would join the lines, and make 12 of a 1 above a 2.
  if (input instanceof HTMLInputElement && /[\r\n]/.test(text)) return false
  if (text !== input.value) {
    input.value = text
    input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data: text }))
  }
  if (input.selectionStart !== null) input.setSelectionRange(start, end)
  return isComplete
}

export function showsChoice(input: HTMLInputElement, wanted: string): boolean {
  const chosen = searchForm(input.value)
  return searchForm(wanted)
    .split(/\s+/)
    .every((word) => chosen.includes(word))
}

interface BoxWords {
  yes: string
  no: string
}

/** Spaces toggle a box. Other text has to name one of its states: as cells write it, or as `true`, `1` and so on. */
function tick(box: HTMLInputElement, strokes: Stroke[], { yes, no }: BoxWords) {
  const text = strokes.map(textOf).join('')
  const word = searchForm(text.trim())
  const [isYes, isNo] = [yes, no].map((state) => searchForm(state).startsWith(word))
  const named = toBoolean(word) ?? (isYes === isNo ? undefined : isYes)
  const wanted = word ? named : box.checked !== (text.length % 2 === 1)
  if (wanted === !box.checked) box.click()
  return wanted !== undefined
}

/** Gives a control the keys that were held for it, and tells whether it took them all. */
export async function enterStrokes(
  control: HTMLElement,
  strokes: Stroke[],
  { ending, isChoice, words }: { ending: Stroke | undefined; isChoice: boolean; words: BoxWords },
): Promise<boolean> {
  if (!strokes.some((stroke) => textOf(stroke) || isTextCommand(stroke))) return true
  const input = control as HTMLInputElement
  if (input.type === 'checkbox') return tick(input, strokes, words)
  const takesText = control.matches('textarea, input:read-write')
  const isList = control.role === 'combobox' && (isChoice || !takesText)
  const wanted = typedText('', strokes).text
  if (takesText) {
    if (!write(input, strokes)) return false
  } else {
    for (const stroke of strokes)
      for (const key of textOf(stroke) || (isTextCommand(stroke) ? [stroke.key] : [])) press(control, { key })
  }
  if (!isList) return takesText
  if (!ending) return true
  // A list finds an option by its first letters, and takes it on Tab. One with a search takes it on Enter.
  await nextTick()
  // A server's list has yet to answer the search.
  while (control.isConnected && control.ariaBusy) await new Promise((resolve) => setTimeout(resolve, 20))
  if (!takesText) press(control, { key: 'Tab' })
  else if (ending.key === 'Enter' && control.ariaExpanded === 'true') press(control, ending)
  else control.blur()
  await nextTick()
  return showsChoice(input, wanted)
}
