import { useEventListener } from '@vueuse/core'
import { nextTick } from 'vue'
import { hasChoices } from '../../forms/editor/lookup.ts'
import type { TableContext } from '../context.ts'
import { originOf } from '../grid/last-copy.ts'
import type { CellAddress, CellFocus } from '../grid/useCellFocus.ts'
import { enterStrokes, press, showsChoice } from './enter-strokes.ts'
import { cellAway, isGone, orderAround } from './next-cell.ts'
import { isTextCommand, textOf, typedText } from './typed-text.ts'
import { type CellEdit, isTyping, type Stroke } from './useEditing.ts'

const ENDS_EDIT = ['Tab', 'Enter', 'Escape']
const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 }

interface TypeAheadOptions {
  table: Pick<TableContext, 'rows' | 'editing' | 'notice' | 't'>
  grid: CellFocus
  edit: CellEdit
  /** Whether the editor is saving, or waiting for its choices. */
  isBusy: () => boolean
  isInEditor: () => boolean | undefined
  /** Gives the edited field a value, past its control. */
  setValue: (value: unknown) => void
}

/** Keeps what a quick typist does while an editor loads or saves, and hands each key to its cell. */
export function useTypeAhead({ table, grid, edit, isBusy, isInEditor, setValue }: TypeAheadOptions) {
  const { rows, editing, notice, t } = table
  const isChoice = hasChoices(edit.column.definition)
  let held: Stroke[] = []
  /** What was typed to find a choice, since the user last looked for one in another way. */
  let sought = ''

  const hasKeys = () => held.some(({ to }) => !to)
  function cellAt(target: EventTarget | null) {
    const place = grid.locate(target)
    return place?.cell === target ? grid.addressAt(grid.lineAt(place), place.track.index) : undefined
  }
  function drop(strokes: Stroke[]) {
    if (strokes.some(textOf)) notice.value = t('keysDropped')
  }

  function paste(cell: CellAddress, stroke: Stroke) {
    const { row, track } = grid.locate(document.activeElement)!
    if (editing.batch.value) editing.batch.value.paste(stroke.text ?? '')
    else if (row && track.column && editing.canEditCell(row, track.column))
      editing.editCell(row, track.column, cell, [stroke])
    else drop([stroke])
  }

  /** The copied cell that these keys paste, if its value means the same here and its text may not give it back. */
  function pastedCell([stroke, ...others]: Stroke[]) {
    const origin = !others.length && !isChoice ? originOf(stroke?.text) : undefined
    if (!origin || origin.column.type !== edit.column.type || origin.value === origin.shown) return undefined
    const isAlike =
      origin.column.definition === edit.column.definition ||
      (typeof origin.value === typeof (edit.column.read(edit.row) ?? origin.value) &&
        edit.column.text(origin.value, edit.row) === origin.shown)
    return isAlike ? origin : undefined
  }

  function keep({ key, code, shiftKey, ctrlKey, altKey, metaKey, text, to, order }: Stroke) {
    const leavesRow = key === 'Enter' || key === 'Tab' || key in ROW_STEPS
    if (leavesRow) order ??= orderAround(rows, grid.lineOf(held.findLast(({ to }) => to)?.to ?? edit.address))
    held.push({ key, code, shiftKey, ctrlKey, altKey, metaKey, text, to, order })
  }

  function hold(event: Event, stroke: Stroke, startsEdit = false) {
    if (!isBusy() || !event.isTrusted) return
    // Another cell answers at once to all that needs no editor, unless that would overtake held keys.
    if (!isInEditor() && !(cellAt(document.activeElement) && (startsEdit || hasKeys()))) return
    event.preventDefault()
    event.stopPropagation()
    keep(stroke)
  }

  function onKeydown(event: KeyboardEvent) {
    const { key } = event
    if (!isBusy() && event.isTrusted) sought = isTextCommand(event) ? '' : sought + textOf(event)
    if (isTyping(event)) hold(event, event, key !== ' ')
    else if (isTextCommand(event) || /^(Tab|Enter|F2)$/.test(key)) hold(event, event, key === 'F2')
    // The first Escape cancels what was typed ahead. A second one leaves an editor that hangs.
    else if (key === 'Escape' && hasKeys() && held.at(-1)!.key !== key) hold(event, event)
  }
  const onPaste = (event: ClipboardEvent) =>
    hold(event, { key: 'Paste', text: event.clipboardData?.getData('text/plain') }, true)
  useEventListener('keydown', onKeydown, { capture: true })
  useEventListener('paste', onPaste, { capture: true })
  useEventListener('click', () => (sought = ''), { capture: true })
  useEventListener('dblclick', (event) => cellAt(event.target) && hold(event, { key: 'F2' }, true), {
    capture: true,
  })

  return {
    hasKeys,
    /** Whether the held keys would do the same in an open editor as on its cell. */
    suitsEditor: () => !held[0] || !!textOf(held[0]),
    /** Takes over the keys that were pressed before the editor had the focus. */
    adopt() {
      edit.ahead?.forEach(keep)
      edit.ahead = undefined
    },
    /** Notes that the user has put the focus there, so that the keys that follow are for that cell. */
    follow(target: EventTarget | null) {
      const to = cellAt(target)
      if (to) held.push({ key: 'Move', to })
    },
    /** Types the held keys into a control, up to what ends the edit, which it returns. */
    async type(control: HTMLElement | null | undefined, hasLeft: boolean): Promise<Stroke | undefined> {
      const end = held.findIndex(({ key, to }) => to || ENDS_EDIT.includes(key))
      const ending = held[end] ?? (hasLeft ? { key: 'Move' } : undefined)
      const strokes = held.splice(0, end < 0 ? held.length : end)
      if (!ending?.to) held.shift()
      if (!control || ending?.key === 'Escape') return ending
      const pasted = pastedCell(strokes)
      if (pasted) {
        setValue(pasted.value)
        await nextTick()
        return ending
      }
      if (!ending) sought = typedText('', strokes).text
      const words = { yes: t('yes'), no: t('no') }
      if (await enterStrokes(control, strokes, { ending, isChoice, words })) return ending
      // The editor stays open, as to save would be to guess.
      held = []
      notice.value = t('keysDropped')
      return undefined
    },
    /** Presses the held keys, starting in the given cell. None goes to a row that took the place of its own. */
    async replay(start: CellAddress) {
      const approach = editing.cell.value ? [] : [{ key: 'Move', to: start }]
      const strokes: Stroke[] = hasKeys() ? [...approach, ...held] : []
      held = []
      let isAimed = false
      for (const [index, stroke] of strokes.entries()) {
        const ahead = editing.cell.value?.ahead
        if (ahead) return void ahead.push(...strokes.slice(index))
        const cell = cellAt(document.activeElement)
        const step = ROW_STEPS[stroke.key]
        const to: CellAddress | undefined =
          cell && step && isAimed ? cellAway(grid, cell, step, stroke) : stroke.to
        if (!cell || !(to || isAimed)) drop([stroke])
        else if (to) {
          isAimed = !isGone(rows, to)
          if (isAimed) await grid.moveTo(to)
        } else if (stroke.key === 'Tab') {
          // Outside an editor it leaves the table, so what follows is for no cell.
          isAimed = false
        } else if (stroke.key === 'Paste') paste(cell, stroke)
        else if (stroke.key !== 'Escape') {
          press(document.activeElement!, stroke)
          // A move is done only once it is drawn.
          if (isTextCommand(stroke)) await nextTick()
        }
      }
    },
    /** For an edit that ends with no change: a list forgets text that fits none of its choices. */
    reportUnmatched(control: HTMLElement | null | undefined) {
      if (isChoice && control instanceof HTMLInputElement && !showsChoice(control, sought))
        notice.value = t('keysDropped')
    },
    discard: () => drop(held.splice(0)),
  }
}
