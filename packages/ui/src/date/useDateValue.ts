import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import type { Refusal } from '../input/text-entry.ts'
import { exampleDate, formatDate } from './format-date.ts'
import {
  type DateMode,
  type DateValueType,
  fitToMode,
  fromLocalIso,
  isBefore,
  toLocalIso,
  valueTypeOf,
} from './iso.ts'
import { AMBIGUOUS, parseDate } from './parse-date.ts'

/** The props that limit which dates can be chosen, and say how they are kept. */
export interface DateProps {
  /** Earliest date. An earlier one, typed or given, gets a message. */
  min?: string | Date
  /** Latest date. */
  max?: string | Date
  /** Tells whether a day, given as `YYYY-MM-DD`, cannot be chosen. */
  isDayDisabled?: (day: string) => boolean
  /** First day of the week, from 0 for Sunday. By default it follows the locale. */
  weekStart?: 0 | 1 | 2 | 3 | 4 | 5 | 6
  /** What the model gets: text without a zone, UTC text, or a `Date`. By default, what it held last. */
  valueType?: DateValueType
  /** What becomes of unreadable text. By default it gives way to the last good value, unless it is ambiguous. */
  invalidInput?: InvalidInput
}

/** Converts between one date of a model, its ISO text and what the user reads and types. */
export function useDateValue<T>(
  field: FieldState<T>,
  props: DateProps & { mode?: DateMode; seconds?: boolean },
) {
  let heldType: DateValueType = 'local'
  const mode = () => props.mode ?? 'date'
  const fit = (iso: string) => fitToMode(iso, mode(), props.seconds)
  const write = (iso: string) => formatDate(fit(iso), field.config.locale)
  const example = () => exampleDate(mode(), field.config.locale)

  function toIso(value: unknown) {
    heldType = valueTypeOf(value) ?? heldType
    const iso = toLocalIso(value)
    return iso && fit(iso)
  }

  function toModel(iso: string, previous?: unknown) {
    // Choosing the same again must not wipe out the part of the value that this mode does not show.
    if (toIso(previous) === fit(iso)) return previous as string | Date
    return fromLocalIso(fit(iso), props.valueType ?? heldType)
  }

  return {
    toIso,
    toModel,
    example,
    format(value: unknown) {
      const iso = toIso(value)
      return iso ? write(iso) : String(value ?? '')
    },
    read(text: string): string | Refusal {
      const iso = parseDate(text, field.config.locale, mode())
      if (typeof iso === 'string') return iso
      const ambiguous = iso === AMBIGUOUS
      return {
        problem: field.t(ambiguous ? 'ambiguousDate' : 'notDate', { example: example() }),
        ambiguous,
        partial: true,
      }
    },
    invalidInput: ({ ambiguous }: Refusal) => props.invalidInput ?? (ambiguous ? 'error' : 'revert'),
    check(value: unknown) {
      if (value == null || value === '') return undefined
      const [iso, min, max] = [toIso(value), toLocalIso(props.min), toLocalIso(props.max)]
      const writeBound = (bound: string) =>
        bound.length <= fit(bound).length ? formatDate(bound, field.config.locale) : write(bound)
      if (!iso) return field.t('notDate', { example: example() })
      if (isBefore(iso, min)) return field.t('earliest', { min: writeBound(min!) })
      if (isBefore(max, iso)) return field.t('latest', { max: writeBound(max!) })
      return iso.length >= 10 && props.isDayDisabled?.(iso.slice(0, 10))
        ? field.t('unavailableDate')
        : undefined
    },
  }
}
