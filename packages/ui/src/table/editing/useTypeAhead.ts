import { useEventListener } from '@vueuse/core'
import { nextTick } from 'vue'
import type { TableContext } from '../context.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { lineOfKey } from '../rows/lines.ts'
import { isTyping, type Stroke } from './useEditing.ts'

const ENDS_EDIT = ['Tab', 'Enter', 'Escape']

interface TypeAheadOptions {
  table: Pick<TableContext, 'rows' | 'editing' | 'notice' | 't'>
  grid: CellFocus
  isSaving: () => boolean
  isInEditor: () => boolean | undefined
}

const textOf = (stroke: Stroke) => stroke.text ?? (isTyping(stroke) ? stroke.key : '')

const press = (target: Element, { key, shiftKey }: Stroke) =>
  target.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey, bubbles: true, cancelable: true }))

function enter(strokes: Stroke[], control: HTMLElement, isFinished: boolean) {
  const letters: string[] = []
  for (const stroke of strokes) {
    if (stroke.key === 'Backspace') letters.pop()
    else letters.push(...textOf(stroke))
  }
  if (!letters.length) return
  if (control.matches('textarea, input:read-write')) {
    const data = ((control as HTMLInputElement).value = letters.join(''))
    control.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText', data }))
  } else {
    // A list finds an option by its first letters, and takes it on Tab.
    for (const key of isFinished ? [...letters, 'Tab'] : letters) press(control, { key })
  }
}

/** Keeps what a quick typist does while an editor loads or saves, and hands each key to its cell. */
export function useTypeAhead({ table, grid, isSaving, isInEditor }: TypeAheadOptions) {
  const { rows, editing, notice, t } = table
  let held: Stroke[] = []

  const hasKeys = () => held.some(({ to }) => !to)
  const isGone = ({ key, line }: CellAddress) => key != null && lineOfKey(rows, key, line) === undefined
  function cellAt(target: EventTarget | null) {
    const place = grid.locate(target)
    return place?.cell === target ? grid.addressAt(grid.lineAt(place), place.track.index) : undefined
  }
  function drop(strokes: Stroke[]) {
    if (strokes.some(textOf)) notice.value = t('keysDropped')
  }

  function hold(event: Event, stroke: Stroke, startsEdit = false) {
    if (!isSaving() || !event.isTrusted) return
    // Another cell answers at once to all that needs no editor, unless that would overtake held keys.
    if (!isInEditor() && !(cellAt(document.activeElement) && (startsEdit || hasKeys()))) return
    event.preventDefault()
    event.stopPropagation()
    held.push(stroke)
  }

  function onKeydown(event: KeyboardEvent) {
    if (isTyping(event)) hold(event, event, event.key !== ' ')
    else if (/^(Tab|Enter|F2|Backspace|Arrow)/.test(event.key)) hold(event, event, event.key === 'F2')
  }
  const onPaste = (event: ClipboardEvent) =>
    hold(event, { key: 'Paste', text: event.clipboardData?.getData('text/plain') })
  useEventListener('keydown', onKeydown, { capture: true })
  useEventListener('paste', onPaste, { capture: true })
  useEventListener('dblclick', (event) => cellAt(event.target) && hold(event, { key: 'F2' }, true), {
    capture: true,
  })

  return {
    /** Notes that the user has put the focus there, so that the keys that follow are for that cell. */
    follow(target: EventTarget | null) {
      const to = cellAt(target)
      if (to) held.push({ key: 'Move', to })
    },
    /** Types keys into a control, up to what ends the edit, which it returns. */
    type(strokes: Stroke[], control: HTMLElement | null | undefined): Stroke | undefined {
      const end = strokes.findIndex(({ key, to }) => to || ENDS_EDIT.includes(key))
      const ending = strokes[end]
      held = ending ? strokes.slice(ending.to ? end : end + 1) : []
      if (control) enter(ending ? strokes.slice(0, end) : strokes, control, !!ending)
      return ending
    },
    /** Presses the held keys, starting in the given cell. None goes to a row that took the place of its own. */
    async replay(start: CellAddress) {
      const strokes: Stroke[] = hasKeys() ? [{ key: 'Move', to: start }, ...held] : []
      held = []
      let isAimed = false
      for (const [index, stroke] of strokes.entries()) {
        const ahead = editing.cell.value?.ahead
        if (ahead) return void ahead.push(...strokes.slice(index))
        if (!cellAt(document.activeElement)) drop([stroke])
        else if (stroke.to) {
          isAimed = !isGone(stroke.to)
          if (isAimed) await grid.moveTo(stroke.to)
        } else if (isAimed) {
          press(document.activeElement!, stroke)
          // A move is done only once it is drawn.
          if (stroke.key.startsWith('Arrow')) await nextTick()
        } else drop([stroke])
      }
    },
    discard: () => drop(held.splice(0)),
  }
}
