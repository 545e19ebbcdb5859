import { computed, shallowRef } from 'vue'
import { isBefore } from '@strapvue/data/values/iso.ts'
import { toLocalIso } from '@strapvue/data/values/stored-date.ts'
import type { PickerMode } from './quarters.ts'
import type { CalendarState } from './useCalendar.ts'

interface ChoiceProps {
  mode: PickerMode
  seconds?: boolean
  range?: boolean
  start?: string
  end?: string
  popup: { close(): void }
}

/** Turns clicks on cells into a date, a date with its time, or the two ends of a period. */
export function useCalendarChoice(
  props: ChoiceProps,
  calendar: CalendarState,
  emit: (start: string, end?: string) => void,
) {
  /** The first end of a period, while the second is being chosen. */
  const anchor = shallowRef<string>()
  const pointedAt = shallowRef<string>()
  const time = computed(() => props.start?.slice(11) || '00:00')

  function finish(start: string, end?: string) {
    anchor.value = undefined
    emit(start, end)
    props.popup.close()
  }

  /** On the first or last allowed day, the time that was set may lie beyond the limit. */
  function emitWithTime(day: string, timeOfDay: string) {
    const { min, max } = calendar
    const iso = `${day}T${timeOfDay}`
    emit(isBefore(iso, min.value) ? min.value! : isBefore(max.value, iso) ? max.value! : iso)
  }

  function choose(iso: string) {
    if (props.mode === 'datetime') emitWithTime(iso, time.value)
    else if (!props.range) finish(iso)
    else if (anchor.value) finish(...([anchor.value, iso].sort() as [string, string]))
    else anchor.value = pointedAt.value = iso
  }

  return {
    time,
    anchor,
    pointedAt,
    choose,
    finish,
    marked: computed(() =>
      anchor.value ? [anchor.value, pointedAt.value].sort() : [props.start, props.end],
    ),
    setTime: (value: string) =>
      emitWithTime(props.start?.slice(0, 10) ?? calendar.cursor.value.toString(), value),
    chooseNow: () =>
      emitWithTime(
        calendar.today.toString(),
        toLocalIso(new Date(), calendar.timeZone)!.slice(11, props.seconds ? 19 : 16),
      ),
  }
}
