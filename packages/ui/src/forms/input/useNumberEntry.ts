import { compareDecimals } from '@strapvue/query/decimal.ts'
import { shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import { isComposing } from './composition.ts'
import { addSteps, isNumeric, type Numeric } from '@strapvue/data/values/decimals.ts'
import { numberSymbols } from './number-text.ts'
import { TextEntry } from './text-entry.ts'
import { type NumberProps, useNumberValue } from './useNumberValue.ts'

const STEPS_BY_KEY: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }

/** Where a caret belongs once `before` has lost some of its characters and become `after`. */
function mapCaret(before: string, after: string, caret: number) {
  let kept = 0
  for (const character of before.slice(0, caret)) if (character === after[kept]) kept++
  return caret === before.length ? after.length : kept
}

/** Typing into a number's input, stepping it, and its bare look while it has the focus. */
export function useNumberEntry(field: FieldState<Numeric | null>, props: NumberProps) {
  const editing = shallowRef(false)
  const numbers = useNumberValue(field, props)
  const entry = new TextEntry(field, {
    format: (value) => numbers.format(value, editing.value || !props.grouping),
    parse: numbers.parse,
    invalidInput: () => props.invalidInput,
  })

  function stepBy(count: number) {
    if (field.locked) return
    entry.commit()
    const { min, max, step = props.percent ? 0.01 : 1 } = props
    let next: Numeric = addSteps(isNumeric(field.value) ? field.value : 0, isNumeric(step) ? step : 1, count)
    if (isNumeric(min) && compareDecimals(next, min) < 0) next = min
    if (isNumeric(max) && compareDecimals(next, max) > 0) next = max
    const value = numbers.toModel(next)
    if (value !== undefined) field.choose(value)
  }

  function onKeydown(event: KeyboardEvent) {
    if (isComposing(event) || event.altKey || event.ctrlKey || event.metaKey || field.locked) return
    const steps = STEPS_BY_KEY[event.key]
    if (steps) {
      event.preventDefault()
      stepBy(steps)
    } else if (event.code === 'NumpadDecimal' && /^[.,]$/.test(event.key)) {
      // The key means "decimal" whatever the keyboard layout prints.
      event.preventDefault()
      const input = event.target as HTMLInputElement
      const { decimal } = numberSymbols(field.config.locale, numbers.style())
      input.setRangeText(decimal, input.selectionStart!, input.selectionEnd!, 'end')
      entry.type(input.value)
    }
  }

  // Soon enough for a click to put the caret where it points, but after `select()` has made its selection.
  const onFocus = ({ target }: FocusEvent) =>
    queueMicrotask(() => {
      const input = target as HTMLInputElement
      if (field.locked || (input.getRootNode() as Document).activeElement !== input) return
      const { value: before, selectionStart, selectionEnd } = input
      editing.value = true
      const after = entry.text
      if (after === before) return
      input.value = after
      input.setSelectionRange(
        mapCaret(before, after, selectionStart!),
        mapCaret(before, after, selectionEnd!),
      )
    })

  function onBlur() {
    editing.value = false
    field.touch()
  }

  let isTouch = false
  /** A finger on a step button must not raise the keyboard, as the focus in the input would. */
  const stepListeners = {
    onPointerdown: ({ pointerType }: PointerEvent) => (isTouch = pointerType !== 'mouse'),
    onMousedown(event: MouseEvent) {
      if (!isTouch) return
      event.preventDefault()
      event.stopPropagation()
    },
  }

  return { entry, check: numbers.check, stepBy, stepListeners, onKeydown, onFocus, onBlur }
}
