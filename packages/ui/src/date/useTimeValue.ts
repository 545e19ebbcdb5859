import type { FieldState } from '../form/fields/field-state.ts'
import type { InvalidInput } from '../form/types.ts'
import type { TextCodec } from '../input/text-entry.ts'
import type { Option } from '../select/options.ts'
import { isBefore, isoTime } from './iso.ts'
import { fitSeconds, formatTime, parseTime } from './time-text.ts'

interface TimeProps {
  min?: string
  max?: string
  step: number
  seconds?: boolean
  invalidInput: InvalidInput
}

const MINUTES_PER_DAY = 1440
const isTime = (value: string) => /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/.test(value)

/** Converts between a model's time and what the user reads, types and picks. */
export function useTimeValue(field: FieldState<string | null>, props: TimeProps) {
  const fit = (time: string) => fitSeconds(time, props.seconds)
  const write = (time: string | null) =>
    time && isTime(time) ? formatTime(fit(time), field.config.locale) : (time ?? '')
  const unreadable = () => field.t('notTime', { example: write('14:30') })

  function isAllowed(time: string) {
    const [early, late] = [isBefore(time, props.min), isBefore(props.max, time)]
    return isBefore(props.max, props.min) ? !(early && late) : !(early || late)
  }

  const codec: TextCodec<string | null> = {
    format: write,
    parse(text) {
      if (!text.trim()) return { value: null }
      const time = text.length < 40 ? parseTime(text, field.config.locale) : undefined
      return time
        ? { value: fit(time), partial: !/\d\D?\d\d/.test(text) }
        : { problem: unreadable(), partial: true }
    },
    invalidInput: () => props.invalidInput,
    live: () => !!field.error,
  }

  return {
    codec,
    isSame: (a: string, b: string | null) => !!b && fit(a) === fit(b),
    check(time: string | null) {
      const { min, max } = props
      if (!time) return undefined
      if (!isTime(time)) return unreadable()
      if (isAllowed(time)) return undefined
      if (min && max) return field.t('between', { min: write(min), max: write(max) })
      return min ? field.t('earliest', { min: write(min) }) : field.t('latest', { max: write(max!) })
    },
    list(): Option<string>[] {
      const step = Math.max(1, Math.round(props.step) || 1)
      const [hour = 0, minute = 0] = props.min?.split(':').map(Number) ?? []
      return Array.from({ length: Math.ceil(MINUTES_PER_DAY / step) }, (_, index) => {
        const minutes = (hour * 60 + minute + index * step) % MINUTES_PER_DAY
        return fit(isoTime(Math.floor(minutes / 60), minutes % 60) ?? '')
      })
        .filter(isAllowed)
        .map((value) => ({ value, label: write(value) }))
    },
  }
}
