import { shortcutKey } from '../../foundation/dom/shortcut-key.ts'
import { originOf } from '../grid/last-copy.ts'
import { isTyping, type Stroke } from './useEditing.ts'

/** A spreadsheet ends a copied cell with a line break, and quotes one that has tabs or lines. Neither is part of it. */
function cellText(pasted: string) {
  const text = pasted.replace(/\r?\n$/, '')
  const quoted = /^"([^"]*(?:""[^"]*)*)"$/.exec(text)?.[1]
  return quoted && /[\t\n]/.test(quoted) ? quoted.replaceAll('""', '"') : text
}

export function textOf(stroke: Stroke): string {
  if (stroke.text === undefined) return isTyping(stroke) ? stroke.key : ''
  return originOf(stroke.text)?.shown ?? cellText(stroke.text)
}

const hasCommand = ({ ctrlKey, metaKey, altKey }: Stroke) => ctrlKey || metaKey || altKey

/** Whether a key that writes nothing still changes a text box's text, caret or selection. */
export const isTextCommand = (stroke: Stroke) =>
  /^(Backspace|Delete|Home|End|Arrow)/.test(stroke.key) ||
  (!isTyping(stroke) && /^[axyz]$/.test(shortcutKey(stroke)) && !stroke.altKey)

const lettersOf = (text: string) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

/**
 * What keys make of a text that is selected as a whole. A browser ignores keys that a script presses, so this
 * does their work. It stops at one whose effect depends on the system or the control, such as Undo.
 */
export function typedText(initial: string, strokes: Stroke[]) {
  const letters = lettersOf(initial)
  let anchor = 0
  let caret = letters.length
  let isComplete = true
  const within = (position: number) => Math.max(0, Math.min(position, letters.length))

  function replace(text: string) {
    const [start, added] = [Math.min(anchor, caret), lettersOf(text)]
    letters.splice(start, Math.abs(anchor - caret), ...added)
    anchor = caret = start + added.length
  }

  for (const stroke of strokes) {
    const { key, shiftKey } = stroke
    if (textOf(stroke)) replace(textOf(stroke))
    else if (!isTextCommand(stroke)) continue
    else if (shortcutKey(stroke) === 'a') [anchor, caret] = [0, letters.length]
    else if (hasCommand(stroke) || key === 'ArrowUp' || key === 'ArrowDown') {
      isComplete = false
      break
    } else if (key === 'Backspace' || key === 'Delete') {
      if (anchor === caret) caret = within(caret + (key === 'Delete' ? 1 : -1))
      replace('')
    } else {
      const isForward = key === 'ArrowRight' || key === 'End'
      if (key === 'Home' || key === 'End') caret = isForward ? letters.length : 0
      else if (shiftKey || anchor === caret) caret = within(caret + (isForward ? 1 : -1))
      else caret = (isForward ? Math.max : Math.min)(anchor, caret)
      if (!shiftKey) anchor = caret
    }
  }
  const offsetOf = (position: number) => letters.slice(0, position).join('').length
  const [start, end] = [offsetOf(Math.min(anchor, caret)), offsetOf(Math.max(anchor, caret))]
  return { text: letters.join(''), start, end, isComplete }
}
