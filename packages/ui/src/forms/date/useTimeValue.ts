import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import type { TextCodec } from '../input/text-entry.ts'
import type { Option } from '../select/options.ts'
import { isBefore, isoTime } from '@strapvue/data/values/iso.ts'
import { instantOf, toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { fromLocalIso } from '@strapvue/data/values/write-date.ts'
import { clockOfTime, timeLike } from '@strapvue/data/values/stored-time.ts'
import { fitSeconds, formatTime, parseTime } from './time-text.ts'

interface TimeProps {
  min?: string
  max?: string
  step: number
  seconds?: boolean
  valueLike?: string
  timeZone?: string
  invalidInput: InvalidInput
}

const MINUTES_PER_DAY = 1440

/** Converts between a model's time and what the user reads, types and picks. */
export function useTimeValue(field: FieldState<string | null>, props: TimeProps) {
  let held: string | undefined
  const fit = (time: string) => fitSeconds(time, props.seconds)
  const unreadable = () => field.t('notTime', { example: write('14:30') })
  const zonedIso = (value: unknown) =>
    props.timeZone && instantOf(value) !== undefined ? toLocalIso(value, props.timeZone) : undefined

  function clockOf(value: unknown) {
    const clock = zonedIso(value)?.slice(11) ?? clockOfTime(value)
    return clock && fit(clock)
  }

  function write(value: string | null) {
    const clock = clockOf(value)
    return clock ? formatTime(clock, field.config.locale) : String(value ?? '')
  }

  function toModel(time: string) {
    // Choosing the same again must not wipe out fractions of a second.
    if (clockOf(field.value) === fit(time)) return field.value
    const like = held ?? props.valueLike
    const day = zonedIso(like)?.slice(0, 11)
    if (!day) return timeLike(fit(time), like)
    return fromLocalIso(day + time, 'instant', { timeZone: props.timeZone, like }) as string
  }

  function isAllowed(time: string) {
    const [min, max] = [clockOfTime(props.min), clockOfTime(props.max)]
    const [early, late] = [isBefore(time, min), isBefore(max, time)]
    return isBefore(max, min) ? !(early && late) : !(early || late)
  }

  const codec: TextCodec<string | null> = {
    format(value) {
      // The form to write in outlasts an emptied input.
      if (clockOf(value)) held = value!
      return write(value)
    },
    parse(text) {
      if (!text.trim()) return { value: null }
      const time = text.length < 40 ? parseTime(text, field.config.locale) : undefined
      return time
        ? { value: toModel(time), partial: !/\d\D?\d\d/.test(text) }
        : { problem: unreadable(), partial: true }
    },
    invalidInput: () => props.invalidInput,
    live: () => !!field.error,
  }

  return {
    codec,
    clockOf,
    toModel,
    check(time: string | null) {
      const { min, max } = props
      if (!time) return undefined
      const clock = clockOf(time)
      if (!clock) return unreadable()
      if (isAllowed(clock)) return undefined
      if (min && max) return field.t('between', { min: write(min), max: write(max) })
      return min ? field.t('earliest', { min: write(min) }) : field.t('latest', { max: write(max!) })
    },
    list(): Option<string>[] {
      const step = Math.max(1, Math.round(props.step) || 1)
      const [hour = 0, minute = 0] = clockOfTime(props.min)?.split(':').map(Number) ?? []
      return Array.from({ length: Math.ceil(MINUTES_PER_DAY / step) }, (_, index) => {
        const minutes = (hour * 60 + minute + index * step) % MINUTES_PER_DAY
        return fit(isoTime(Math.floor(minutes / 60), minutes % 60) ?? '')
      })
        .filter(isAllowed)
        .map((value) => ({ value, label: write(value) }))
    },
  }
}
