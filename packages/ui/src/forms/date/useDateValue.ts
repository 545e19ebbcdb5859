import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import type { Refusal } from '../input/text-entry.ts'
import { formatDate } from './format-date.ts'
import { type DateValueType, isBefore } from '@strapvue/data/values/iso.ts'
import { AMBIGUOUS, parseDate } from './parse-date.ts'
import { fitToPicker, limitOf, type PickerMode, quarterOf, readQuarter, toPickerIso } from './quarters.ts'
import { fromLocalIso, isSkipped, valueTypeOf } from '@strapvue/data/values/write-date.ts'
import { useServerZone } from '../../foundation/vue/server-zone.ts'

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
  /** What the model gets: text without a zone, text with one, or a `Date`. By default, what it held last. */
  valueType?: DateValueType
  /** A sample of the text that an empty model wants, such as `2000-01-01 00:00:00`. A stored value is its own sample. */
  valueLike?: string
  /** IANA zone in which instants are shown and typed. By default the configured one, or else the browser's. */
  timeZone?: string
  /** What becomes of unreadable text. By default it gives way to the last good value, unless it is ambiguous. */
  invalidInput?: InvalidInput
}

/** Converts between one date of a model, its ISO text and what the user reads and types. */
export function useDateValue<T>(
  field: FieldState<T>,
  props: DateProps & { mode?: PickerMode; seconds?: boolean },
) {
  let held: unknown
  const server = useServerZone()
  const timeZone = () => props.timeZone ?? field.config.timeZone ?? server.zone()
  const mode = () => props.mode ?? 'date'
  const fit = (iso: string) => fitToPicker(iso, mode(), props.seconds)
  const isQuarter = () => mode() === 'quarter'
  const write = (iso: string) =>
    isQuarter() ? field.t('quarter', quarterOf(iso)) : formatDate(fit(iso), field.config.locale)
  const example = () => write('2025-12-31T14:30')

  function toIso(value: unknown) {
    const iso = toPickerIso(value, timeZone())
    return iso && fit(iso)
  }

  /** The form to write in outlasts an emptied input. */
  function remember(value: unknown) {
    if (valueTypeOf(value)) held = value
    return held ?? props.valueLike
  }

  const valueType = () => props.valueType ?? valueTypeOf(held ?? props.valueLike) ?? 'local'

  function toModel(iso: string, previous?: unknown) {
    // Choosing the same again must not wipe out the part of the value that this mode does not show.
    if (toIso(previous) === fit(iso)) return previous as string | Date
    const like = remember(previous)
    const { year, quarter } = quarterOf(iso)
    if (isQuarter() && !valueTypeOf(like) && valueType() === 'local') return `${year}-Q${quarter}`
    return fromLocalIso(fit(iso), valueType(), { timeZone: timeZone(), like })
  }

  return {
    rootAttrs: server.attrs,
    timeZone,
    remember,
    toIso,
    toModel,
    example,
    write,
    format(value: unknown) {
      remember(value)
      const iso = toIso(value)
      return iso ? write(iso) : String(value ?? '')
    },
    read(text: string): string | Refusal {
      const unit = mode()
      const iso =
        (isQuarter() && readQuarter(text, example())) ||
        parseDate(text, field.config.locale, unit === 'quarter' ? 'date' : unit, timeZone())
      if (typeof iso === 'string') {
        const isMissing =
          mode() === 'datetime' && iso.length > 10 && valueType() !== 'local' && isSkipped(iso, timeZone())
        return isMissing ? { problem: field.t('skippedTime'), ambiguous: true, partial: true } : iso
      }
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
      const iso = toIso(value)
      const [min, max] = [props.min, props.max].map((bound) => limitOf(bound, mode(), timeZone()))
      const writeBound = (bound: string) =>
        bound.length <= fit(bound).length && !isQuarter()
          ? formatDate(bound, field.config.locale)
          : write(bound)
      if (!iso) return field.t('notDate', { example: example() })
      if (isBefore(iso, min)) return field.t('earliest', { min: writeBound(min!) })
      if (isBefore(max, iso)) return field.t('latest', { max: writeBound(max!) })
      return iso.length >= 10 && props.isDayDisabled?.(iso.slice(0, 10))
        ? field.t('unavailableDate')
        : undefined
    },
  }
}
