import { type CalendarDate, getLocalTimeZone, parseDate, startOfMonth, today } from '@internationalized/date'
import { computed, shallowRef, watch } from 'vue'
import { useConfig } from '../../general/config/config.ts'
import { buildPage, type CalendarView, isoOf, VIEWS, weekOf } from './calendar-pages.ts'
import { type DateMode, fitToMode, isBefore } from '@strapvue/data/values/iso.ts'
import { toLocalIso } from '@strapvue/data/values/stored-date.ts'
import type { DateProps } from './useDateValue.ts'

interface CalendarProps {
  mode: DateMode
  limits: DateProps
  start?: string
}

const toDate = (iso: string) => parseDate(fitToMode(iso, 'date'))

/** What the calendar shows, and where its keyboard cursor is. */
export function useCalendar(props: CalendarProps, monthCount: number) {
  const config = useConfig()
  const timeZone = props.limits.timeZone ?? config.timeZone
  const now = today(timeZone ?? getLocalTimeZone())
  const min = computed(() => toLocalIso(props.limits.min, timeZone))
  const max = computed(() => toLocalIso(props.limits.max, timeZone))
  const finestView: CalendarView = props.mode === 'datetime' ? 'date' : props.mode
  const view = shallowRef(finestView)

  function clamp(date: CalendarDate) {
    if (isBefore(date.toString(), min.value)) return toDate(min.value!)
    return isBefore(max.value, date.toString()) ? toDate(max.value!) : date
  }

  const cursor = shallowRef(clamp(props.start ? toDate(props.start) : now))
  const firstMonth = shallowRef(startOfMonth(cursor.value))

  const pages = computed(() => {
    const { weekStart } = props.limits
    if (view.value !== 'date') return [buildPage(cursor.value, view.value, config.locale)]
    return Array.from({ length: monthCount }, (_, months) =>
      buildPage(firstMonth.value.add({ months }), 'date', config.locale, weekStart),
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
    const { unit, columns } = VIEWS[view.value]
    const forward = config.dir === 'rtl' ? -1 : 1
    const steps = { ArrowRight: forward, ArrowLeft: -forward, ArrowDown: columns, ArrowUp: -columns }[key]
    if (steps) return cursor.value.add({ [unit]: steps })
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
    today: now,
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
      view.value = view.value === 'year' ? 'month' : 'date'
    },
    isoOf: (date: CalendarDate) => isoOf(date, view.value),
  }
}
