import { type CalendarDate, getLocalTimeZone, parseDate, startOfMonth, today } from '@internationalized/date'
import { computed, shallowRef, watch } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import { buildPage, type CalendarView, isoOf, VIEWS, weekOf } from './calendar-pages.ts'
import { fitToMode, isBefore } from '@strapvue/data/values/iso.ts'
import { useFormMessages } from '../form/useFormMessages.ts'
import { limitOf, type PickerMode, quarterOf } from './quarters.ts'
import type { DateProps } from './useDateValue.ts'

interface CalendarProps {
  mode: PickerMode
  limits: DateProps
  start?: string
  /** The present day, where it is not to be read from the clock. */
  today?: string
}

const toDate = (iso: string) => parseDate(fitToMode(iso, 'date'))

export type CalendarState = ReturnType<typeof useCalendar>

/** What the calendar shows, and where its keyboard cursor is. */
export function useCalendar(props: CalendarProps, monthCount: number) {
  const config = useConfig()
  const timeZone = props.limits.timeZone ?? config.timeZone
  const t = useFormMessages(config)
  const now = () => (props.today ? toDate(props.today) : today(timeZone ?? getLocalTimeZone()))
  const min = computed(() => limitOf(props.limits.min, props.mode, timeZone))
  const max = computed(() => limitOf(props.limits.max, props.mode, timeZone))
  const finestView: CalendarView = props.mode === 'datetime' ? 'date' : props.mode
  const view = shallowRef(finestView)

  function clamp(date: CalendarDate) {
    if (isBefore(date.toString(), min.value)) return toDate(min.value!)
    return isBefore(max.value, date.toString()) ? toDate(max.value!) : date
  }

  const cursor = shallowRef(clamp(props.start ? toDate(props.start) : now()))
  const firstMonth = shallowRef(startOfMonth(cursor.value))

  const pages = computed(() => {
    const options = {
      weekStart: props.limits.weekStart,
      nameQuarter: (iso: string) => t('quarter', quarterOf(iso)),
    }
    if (view.value !== 'date') return [buildPage(cursor.value, view.value, config.locale, options)]
    return Array.from({ length: monthCount }, (_, months) =>
      buildPage(firstMonth.value.add({ months }), 'date', config.locale, options),
    )
  })

  function moveTo(date: CalendarDate) {
    cursor.value = clamp(date)
    const month = startOfMonth(cursor.value)
    const earliestFirst = month.subtract({ months: monthCount - 1 })
    if (month.compare(firstMonth.value) < 0) firstMonth.value = month
    else if (earliestFirst.compare(firstMonth.value) > 0) firstMonth.value = earliestFirst
  }

  watch(
    () => props.start,
    (iso) => iso && moveTo(toDate(iso)),
  )

  const shift = (date: CalendarDate, direction: number, by = VIEWS[view.value].page) =>
    direction > 0 ? date.add(by) : date.subtract(by)

  function targetOf({ key, shiftKey }: KeyboardEvent) {
    const { unit, span = 1, columns } = VIEWS[view.value]
    const forward = config.dir === 'rtl' ? -1 : 1
    const steps = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: columns, ArrowUp: -columns }[key]
    if (steps) return cursor.value.add({ [unit]: steps * span })
    if (key === 'PageUp' || key === 'PageDown')
      return shift(cursor.value, key === 'PageUp' ? -1 : 1, shiftKey ? { years: 1 } : undefined)
    if (view.value !== 'date' || (key !== 'Home' && key !== 'End')) return undefined
    return weekOf(cursor.value, config.locale, props.limits.weekStart).add({ days: key === 'End' ? 6 : 0 })
  }

  return {
    view,
    finestView,
    cursor,
    pages,
    min,
    max,
    moveTo,
    targetOf,
    get today() {
      return now()
    },
    timeZone,
    isDisabled: (iso: string) =>
      isBefore(iso, min.value) ||
      isBefore(max.value, iso) ||
      (iso.length === 10 && !!props.limits.isDayDisabled?.(iso)),
    canTurn(direction: number) {
      const cells = pages.value.flatMap(({ rows }) => rows.flat()).filter(({ outside }) => !outside)
      return direction > 0
        ? !max.value || isBefore(cells.at(-1)!.iso, max.value)
        : !min.value || isBefore(min.value, cells[0]!.iso)
    },
    turn(direction: number) {
      firstMonth.value = shift(firstMonth.value, direction)
      moveTo(shift(cursor.value, direction))
    },
    zoomOut: () => (view.value = view.value === 'date' ? 'month' : 'year'),
    zoomIn({ year, month }: CalendarDate) {
      cursor.value = clamp(cursor.value.set(view.value === 'year' ? { year } : { year, month }))
      firstMonth.value = startOfMonth(cursor.value)
      view.value = view.value !== 'year' ? 'date' : finestView === 'quarter' ? finestView : 'month'
    },
    isoOf: (date: CalendarDate) => isoOf(date, view.value),
  }
}
