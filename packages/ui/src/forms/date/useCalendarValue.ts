import { computed } from 'vue'
import type { FieldState } from '../form/fields/field-state.ts'
import type { DateProps } from './useDateValue.ts'
import { type DateRange, useRangeValue } from './useRangeValue.ts'

/** What a `Calendar` holds: a day, a list of days, or a period. */
export type CalendarValue<T, Multiple, Range> = Range extends true
  ? DateRange<T> | null
  : Multiple extends true
    ? T[]
    : T | null

/** Converts between a Calendar's model and the days that it marks. */
export function useCalendarValue(
  field: FieldState<unknown>,
  props: DateProps & { multiple?: boolean; range?: boolean; clearable?: boolean },
) {
  const period = useRangeValue(field as FieldState<DateRange<unknown> | null>, props)
  const { dates } = period
  const entries = () => [field.value ?? []].flat()
  const days = computed(() => {
    dates.remember(entries()[0])
    return entries().map(dates.toIso)
  })

  function toggle(day: string) {
    if (days.value.includes(day)) return field.choose(entries().filter((entry) => dates.toIso(entry) !== day))
    const later = days.value.findIndex((other) => other && other > day)
    field.choose(entries().toSpliced(later < 0 ? Infinity : later, 0, dates.toModel(day)))
  }

  return {
    days,
    rootAttrs: dates.rootAttrs,
    check: (value: unknown) =>
      props.range
        ? period.check(value as DateRange<unknown> | null)
        : [value].flat().map(dates.check).find(Boolean),
    pick(day: string, end?: string) {
      if (props.range) period.pick(day, end)
      else if (props.multiple) toggle(day)
      else {
        const picked = dates.toModel(day, field.value)
        field.choose(props.clearable && days.value[0] === day ? null : picked)
      }
    },
  }
}
