import { shallowRef } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import {
  addSteps,
  formatForEditing,
  formatNumber,
  type NumberStyle,
  numberSymbols,
  parseNumber,
} from './number-text.ts'
import { isComposing, type Reading, TextEntry } from './text-entry.ts'

interface NumberProps extends NumberStyle {
  min?: number
  max?: number
  step?: number
  integer?: boolean
  grouping: boolean
  invalidInput: InvalidInput
}

const STEPS_BY_KEY: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }

/** Where a caret belongs once `before` has lost some of its characters and become `after`. */
function mapCaret(before: string, after: string, caret: number) {
  let kept = 0
  for (const character of before.slice(0, caret)) if (character === after[kept]) kept++
  return caret === before.length ? after.length : kept
}

export function useNumberEntry(field: FieldState<number | null>, props: NumberProps) {
  const editing = shallowRef(false)
  const style = (): NumberStyle => ({ currency: props.currency, percent: props.percent })

  function format(value: number | null) {
    if (value === null || Number.isNaN(Number(value)) || String(value) === '') return ''
    const write = editing.value || !props.grouping ? formatForEditing : formatNumber
    return write(value, field.config.locale, style())
  }

  function parse(text: string): Reading<number | null> {
    const { locale } = field.config
    const reading = parseNumber(text, locale, style())
    if ('value' in reading)
      return props.integer && !Number.isInteger(reading.value ?? 0)
        ? { problem: field.t('integer') }
        : reading
    const example = formatNumber(props.integer ? 12345 : 12345.6, locale, {})
    const partial = reading.problem === 'ambiguousNumber' || /^[^\p{L}\d]{1,2}$/u.test(text)
    return { problem: field.t(reading.problem, { example }), partial }
  }

  const entry = new TextEntry(field, { format, parse, invalidInput: () => props.invalidInput })

  function stepBy(count: number) {
    if (field.locked) return
    entry.commit()
    const { min = -Infinity, max = Infinity, step = props.percent ? 0.01 : 1 } = props
    field.choose(Math.min(max, Math.max(min, addSteps(Number(field.value) || 0, step, count))))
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
      const { decimal } = numberSymbols(field.config.locale, style())
      input.setRangeText(decimal, input.selectionStart!, input.selectionEnd!, 'end')
      entry.type(input.value)
    }
  }

  // Written to the element at once, so that a click still puts the caret where it points.
  function onFocus({ target }: FocusEvent) {
    if (field.locked) return
    const input = target as HTMLInputElement
    const { value: before, selectionStart, selectionEnd } = input
    editing.value = true
    const after = entry.text
    if (after === before) return
    input.value = after
    input.setSelectionRange(mapCaret(before, after, selectionStart!), mapCaret(before, after, selectionEnd!))
  }

  function onBlur() {
    editing.value = false
    field.touch()
  }

  return { entry, stepBy, onKeydown, onFocus, onBlur }
}
