import type { FieldState } from '../form/fields/field-state.ts'
import type { Reading, TextCodec } from '../input/text-entry.ts'
import { isBefore, isoDate } from '@strapvue/data/values/iso.ts'
import { fromLocalIso, valueTypeOf } from '@strapvue/data/values/write-date.ts'
import { type PickerMode, toPickerIso } from './quarters.ts'
import { type DateProps, useDateValue } from './useDateValue.ts'

/** The first and the last day of a period. */
export type DateRange<T = string> = [start: T, end: T]

/** A period that takes one click. */
export interface DateRangePreset {
  /** Text of its button. */
  label: string
  /** The period as `YYYY-MM-DD` days, or a function for one that depends on today. */
  range: DateRange | (() => DateRange)
}

const BETWEEN_ENDS = /\s(?:to|bis|au|al|a)\s|\.\.|から|[-–—~〜～/至到\s]/gi

/** Converts between a model's period and what the user reads and types. */
export function useRangeValue<T>(
  field: FieldState<DateRange<T> | null>,
  props: DateProps & { mode?: PickerMode },
) {
  const dates = useDateValue(field, props)

  /** Both ends are included, so a model that holds days gets the last day of the last month. */
  function toEnd(iso: string) {
    const previous = field.value?.[1]
    const end = dates.toModel(iso, previous)
    const months = { month: 0, quarter: 2, year: 11 }[props.mode as string]
    if (months === undefined || end === previous || String(end).length < 10) return end
    const [year, month = 1] = dates.toIso(iso)!.split('-').map(Number)
    const last = [31, 30, 29, 28].map((day) => isoDate(year!, month + months, day)).find(Boolean)!
    return fromLocalIso(last, valueTypeOf(end)!, { timeZone: dates.timeZone(), like: end })
  }

  /** Where a limit cuts through the month, quarter or year of an end, a model that holds days gets the limit's. */
  function within(end: string | Date, bound: unknown, isBeyond: typeof isBefore) {
    const zone = dates.timeZone()
    const [day, limit] = [end, bound].map((date) => toPickerIso(date, zone)?.slice(0, 10))
    const isCut = day?.length === 10 && limit?.length === 10 && dates.toIso(day) === dates.toIso(limit)
    return isCut && isBeyond(day, limit)
      ? fromLocalIso(limit, valueTypeOf(end)!, { timeZone: zone, like: end })
      : end
  }

  function toModel(start: string, end: string) {
    const ends = [
      within(dates.toModel(start, field.value?.[0]), props.min, isBefore),
      within(toEnd(end), props.max, (day, max) => isBefore(max, day)),
    ]
    const holdsNumbers = props.mode === 'year' && field.value?.some((year) => typeof year === 'number')
    return (holdsNumbers ? ends.map((year) => Number(dates.toIso(year))) : ends) as DateRange<T>
  }

  /** A dash may also stand inside a date, so each cut is tried until both sides are dates. */
  function parse(text: string): Reading<DateRange<T> | null> {
    if (!text.trim()) return { value: null }
    let ambiguous = false
    for (const { index, 0: gap } of text.slice(0, 100).matchAll(BETWEEN_ENDS)) {
      const [start, end] = [dates.read(text.slice(0, index)), dates.read(text.slice(index + gap.length))]
      if (typeof start === 'string' && typeof end === 'string')
        return { value: toModel(start, end), partial: !/\d{4}.*\d{4}/.test(text) }
      ambiguous ||= [start, end].every((side) => typeof side === 'string' || side.ambiguous)
    }
    const example = `${dates.write('2025-12-01')} – ${dates.example()}`
    return {
      problem: field.t(ambiguous ? 'ambiguousDate' : 'notDate', { example }),
      ambiguous,
      partial: true,
    }
  }

  const codec: TextCodec<DateRange<T> | null> = {
    format: (value) => (value?.some(Boolean) ? value.map(dates.format).join(' – ') : ''),
    parse,
    takesCells: true,
    invalidInput: dates.invalidInput,
    live: () => !!field.error,
  }

  return {
    rootAttrs: dates.rootAttrs,
    dates,
    codec,
    toIso: dates.toIso,
    pick: (start: string, end = start) => field.choose(toModel(start, end)),
    check(value: DateRange<T> | null) {
      const [start, end] = value ?? []
      if (!start !== !end) return field.t('incompleteRange')
      const reversed = isBefore(dates.toIso(end), dates.toIso(start))
      return dates.check(start) ?? dates.check(end) ?? (reversed ? field.t('reversedRange') : undefined)
    },
  }
}
