import { type CalendarDate, type DateDuration, startOfMonth, startOfWeek } from '@internationalized/date'
import { dateFormat, numberFormat } from '../input/intl-cache.ts'
import { GREGORIAN } from './format-date.ts'
import { fitToPicker } from './quarters.ts'
import { utcDate } from '@strapvue/data/values/iso.ts'

/** What a cell of the calendar stands for. */
export type CalendarView = 'date' | 'month' | 'quarter' | 'year'

export interface CalendarCell {
  date: CalendarDate
  /** Cut to the view: `2025-03` for a month. */
  iso: string
  text: string
  label: string
  /** Whether it belongs to the page before or after. */
  outside: boolean
}

export interface CalendarPage {
  title: string
  weekdays: { text: string; label: string }[]
  rows: CalendarCell[][]
}

interface ViewShape {
  unit: keyof DateDuration
  /** How many of the unit a cell holds. By default one. */
  span?: number
  columns: number
  cells: number
  page: DateDuration
}

export const VIEWS: Record<CalendarView, ViewShape> = {
  date: { unit: 'days', columns: 7, cells: 42, page: { months: 1 } },
  month: { unit: 'months', columns: 3, cells: 12, page: { years: 1 } },
  quarter: { unit: 'months', span: 3, columns: 2, cells: 4, page: { years: 1 } },
  year: { unit: 'years', columns: 3, cells: 12, page: { years: 10 } },
}

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const

export const isoOf = (date: CalendarDate, view: CalendarView): string => fitToPicker(date.toString(), view)

export const weekOf = (date: CalendarDate, locale: string, weekStart?: number): CalendarDate =>
  startOfWeek(date, locale, WEEKDAYS[weekStart ?? -1])

/** The month, year or decade around a date. */
export function buildPage(
  around: CalendarDate,
  view: CalendarView,
  locale: string,
  { weekStart, nameQuarter }: { weekStart?: number; nameQuarter: (iso: string) => string },
): CalendarPage {
  const write = ({ year, month, day }: CalendarDate, options: Intl.DateTimeFormatOptions) =>
    dateFormat(locale, { ...GREGORIAN, ...options }).format(utcDate(year, month, day))
  const { format: digits } = numberFormat(locale, { useGrouping: false })
  const decade = around.year - (around.year % 10)
  const year = { year: 'numeric' } as const
  const monthAndYear = { ...year, month: 'long' } as const

  const layouts = {
    date: () => ({
      first: weekOf(startOfMonth(around), locale, weekStart),
      title: write(around, monthAndYear),
      describe: (date: CalendarDate) => ({
        text: digits(date.day),
        label: write(date, { dateStyle: 'full' }),
        outside: date.month !== around.month,
      }),
    }),
    month: () => ({
      first: around.set({ month: 1, day: 1 }),
      title: write(around, year),
      describe: (date: CalendarDate) => ({
        text: write(date, { month: 'short' }),
        label: write(date, monthAndYear),
        outside: false,
      }),
    }),
    quarter: () => ({
      first: around.set({ month: 1, day: 1 }),
      title: write(around, year),
      describe: (date: CalendarDate) => {
        const name = nameQuarter(date.toString())
        return { text: name, label: name, outside: false }
      },
    }),
    year: () => ({
      first: around.set({ year: Math.max(1, decade - 1), month: 1, day: 1 }),
      title: `${digits(decade)} – ${digits(decade + 9)}`,
      describe: (date: CalendarDate) => ({
        text: digits(date.year),
        label: digits(date.year),
        outside: date.year < decade || date.year > decade + 9,
      }),
    }),
  }

  const { first, title, describe } = layouts[view]()
  const { unit, span = 1, columns, cells } = VIEWS[view]
  const rows = Array.from({ length: cells / columns }, (_, row) =>
    Array.from({ length: columns }, (_, column) => {
      const date = first.add({ [unit]: (row * columns + column) * span })
      return { date, iso: isoOf(date, view), ...describe(date) }
    }),
  )
  const weekdays = (view === 'date' ? rows[0]! : []).map(({ date }) => {
    const short = write(date, { weekday: 'short' })
    return {
      text: short.length > 4 ? write(date, { weekday: 'narrow' }) : short,
      label: write(date, { weekday: 'long' }),
    }
  })
  return { title, weekdays, rows }
}
