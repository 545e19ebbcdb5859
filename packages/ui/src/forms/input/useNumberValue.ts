import { compareDecimals } from '@strapvue/query/decimal.ts'
import type { FieldState } from '../form/fields/field-state.ts'
import { useFormDataEntries } from '../form/fields/form-data.ts'
import type { InvalidInput } from '../form/types.ts'
import {
  decimalPlaces,
  isNumeric,
  type Numeric,
  padDecimals,
  plainDigits,
  roundTo,
  withoutDust,
} from '@strapvue/data/values/decimals.ts'
import {
  formatForEditing,
  formatNumber,
  type NumberStyle,
  parseDigits,
  toExactNumber,
} from './number-text.ts'
import type { Reading } from './text-entry.ts'

export interface NumberProps extends NumberStyle {
  min?: number
  max?: number
  step?: number
  integer?: boolean
  exact?: boolean
  grouping: boolean
  invalidInput: InvalidInput
}

/** Converts between a model's number and what the user reads and types. */
export function useNumberValue(field: FieldState<Numeric | null>, props: NumberProps) {
  const style = (): NumberStyle => ({
    currency: props.currency,
    percent: props.percent,
    precision: props.precision,
  })
  /** Of the stored number: a percentage has two more than it shows. */
  const places = () => (props.precision === undefined ? undefined : props.precision + (props.percent ? 2 : 0))
  let storedPlaces = 0

  const cleaned = (value: Numeric) =>
    typeof value === 'number' && (props.currency || props.precision !== undefined)
      ? withoutDust(value)
      : value

  // What is shown as $0.30 is not sent as 0.30000000000000004.
  const asShown = () => (Number.isNaN(field.value) ? null : field.value && cleaned(field.value))
  field.beforeSubmit = () => asShown() !== field.value && field.setValue(asShown())
  useFormDataEntries(field, () => [asShown()])

  const notNumber = (problem: 'notNumber' | 'ambiguousNumber' | 'tooManyDigits' = 'notNumber') =>
    field.t(problem, { example: formatNumber(props.integer ? 12345 : 12345.6, field.config.locale, {}) })

  /** `undefined` if the model could only hold a neighbour of it. */
  function toModel(given: Numeric): Numeric | undefined {
    const digits = places() === undefined ? plainDigits(given) : roundTo(given, places()!)
    const { value } = field
    if (isNumeric(value) && plainDigits(value) === digits) return value
    return props.exact ? padDecimals(digits, places() ?? storedPlaces) : toExactNumber(digits)
  }

  return {
    style,
    toModel,
    format(value: Numeric | null, isBare: boolean) {
      if (!isNumeric(value)) return Number.isNaN(value) ? '' : String(value ?? '')
      // A database's "12.50" says how many decimals it keeps, and the text of an edit has as many.
      if (typeof value === 'string') storedPlaces ||= /\.(\d*0)$|$/.exec(value)![1]?.length ?? 0
      return (isBare ? formatForEditing : formatNumber)(cleaned(value), field.config.locale, style())
    },
    parse(text: string): Reading<Numeric | null> {
      const reading = parseDigits(text, field.config.locale, style())
      if ('problem' in reading) {
        const partial = reading.problem === 'ambiguousNumber' || /^[^\p{L}\d]{1,2}$/u.test(text)
        return { problem: notNumber(reading.problem), partial }
      }
      if (reading.digits === null) return { value: null }
      if (props.integer && decimalPlaces(reading.digits)) return { problem: field.t('integer') }
      const value = toModel(reading.digits)
      return value === undefined ? { problem: notNumber('tooManyDigits') } : { value }
    },
    check(value: Numeric | null): string | undefined {
      if (value === null || value === '' || Number.isNaN(value)) return undefined
      if (!isNumeric(value)) return notNumber()
      const { min, max } = props
      const write = (bound: number) => formatNumber(bound, field.config.locale, style())
      if (props.integer && decimalPlaces(value)) return field.t('integer')
      if (isNumeric(min) && compareDecimals(cleaned(value), min) < 0)
        return field.t('min', { min: write(min) })
      const isAbove = isNumeric(max) && compareDecimals(cleaned(value), max) > 0
      return isAbove ? field.t('max', { max: write(max) }) : undefined
    },
  }
}
