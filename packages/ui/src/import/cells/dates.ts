import { type DateValueType, fitToMode } from '@strapvue/data/values/iso.ts'
import { instantOf, readStamp, toLocalIso } from '@strapvue/data/values/stored-date.ts'
import { clockOfTime, timeLike } from '@strapvue/data/values/stored-time.ts'
import { fromLocalIso, isSkipped, valueTypeOf } from '@strapvue/data/values/write-date.ts'
import { fieldReader } from '@strapvue/query/values.ts'
import { dateLayout } from '../../forms/date/format-date.ts'
import { AMBIGUOUS, type DateReading, parseDate } from '../../forms/date/parse-date.ts'
import { fitSeconds, parseTime } from '../../forms/date/time-text.ts'
import { isMilliseconds } from '../../forms/editor/units.ts'
import { plainCharacters } from '../../forms/input/plain-characters.ts'
import { type Cell, DAYS_TO_1904 } from '../file/sheet.ts'
import { cellText, serialToIso, serialToTime } from './cell-text.ts'
import { type CellReader, type ImportField, type ReadSettings, remembering, Unreadable } from './reading.ts'

export type DateOrder = 'day' | 'month'

const YEAR_LAST = /^(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)\.?/
// 1927 to 2173. A smaller number is more likely a year, or no date at all.
const isLikelySerial = (number: number) => number >= 10_000 && number < 100_000

const leadsWithYear = (locale: string) => dateLayout(locale, null).order[0] === 'year'

function yearLast(text: string, locale: string) {
  const match = YEAR_LAST.exec(text)
  return match && (match[4]!.length === 4 || !leadsWithYear(locale)) ? match : undefined
}

function provenOrder([, first, , second]: RegExpExecArray): DateOrder | undefined {
  const [a, b] = [Number(first), Number(second)]
  return a > 12 === b > 12 || Math.max(a, b) > 31 ? undefined : a > 12 ? 'day' : 'month'
}

export function provenOrders(cells: readonly Cell[], locale = 'en-US'): Set<DateOrder> {
  const orders = new Set<DateOrder>()
  for (const cell of cells) {
    if (typeof cell !== 'string' || (cell[4] === '-' && cell[7] === '-')) continue
    const match = yearLast(/^\d/.test(cell) ? cell : plainCharacters(cell), locale)
    const order = match && provenOrder(match)
    if (order && orders.add(order).size > 1) break
  }
  return orders
}

function assumedOrder(separator: string, { locale, origin }: ReadSettings): DateOrder | undefined {
  // No place writes the month first with dots.
  if (separator === '.') return 'day'
  const first = locale && dateLayout(locale, null).order[0]
  if (first === 'month' && origin?.text?.separator === ';') return undefined
  return first === 'day' || first === 'month' ? first : undefined
}

/** `orders` are those that the column proves or, failing that, the file. */
export function dateReader(
  field: ImportField,
  orders: ReadonlySet<DateOrder>,
  settings: ReadSettings,
): CellReader {
  const { locale = 'en-US', samples = [], origin } = settings
  const mode = field.type === 'date' ? 'date' : 'datetime'
  const given = (field.componentProps ?? {}) as {
    valueType?: DateValueType
    valueLike?: string | number
    timeZone?: string
  }
  const timeZone = given.timeZone ?? settings.timeZone
  const stored = samples.map(fieldReader(field.field))
  const like = stored.find(valueTypeOf) ?? given.valueLike
  const isCounted = typeof like === 'number' || stored.some((value) => isMilliseconds(field, value))
  const valueType = isCounted ? 'date' : (given.valueType ?? valueTypeOf(like))
  const settled = settings.dateOrder ?? (orders.size === 1 ? [...orders][0] : undefined)

  function toValue(iso: string, text: string) {
    const wall = fitToMode(iso.slice(0, 19), mode)
    const fraction = mode === 'datetime' ? (/\.\d*[1-9]\d*/.exec(iso)?.[0] ?? '') : ''
    const isInstant = valueType && valueType !== 'local'
    if (isInstant && mode === 'datetime' && isSkipped(wall, timeZone))
      return new Unreadable('cellSkippedTime', text)
    const value = fromLocalIso(fraction ? iso.slice(0, 19) : wall, valueType ?? 'local', { timeZone, like })
    if (!fraction) return value
    if (value instanceof Date) return new Date(value.getTime() + Math.round(Number(fraction) * 1000))
    return value.replace(/(:\d\d:\d\d)(\.\d+)?/, `$1${fraction}`)
  }

  function fromSerial(serial: number, text: string) {
    const iso = serialToIso(serial)
    return iso ? toValue(iso, text) : new Unreadable('cellNotDate', text)
  }

  function parse(text: string): DateReading {
    const match = yearLast(text, locale)
    if (!match) return parseDate(text, locale, 'datetime', timeZone)
    const [whole, first, separator, second, year] = match
    const assumed = assumedOrder(separator!, settings)
    // A column that proves both orders has no order, so only what proves the locale's is taken.
    const order = settled ?? (orders.size && provenOrder(match) !== assumed ? undefined : assumed)
    if (!order && Number(first) !== Number(second)) return AMBIGUOUS
    const [day, month] = (order === 'month' ? [second, first] : [first, second]).map((part) =>
      part!.padStart(2, '0'),
    )
    const parts = { day, month, year }
    const written = dateLayout(locale, null).order.map((part) => parts[part])
    return parseDate(written.join('/') + text.slice(whole.length), locale, 'datetime', timeZone)
  }

  const readText = remembering((text) => {
    const plain = plainCharacters(text)
    const stamp = plain.length >= 10 ? readStamp(plain) : undefined
    if (stamp?.zone && mode === 'datetime' && valueType !== 'local') {
      const instant = new Date(instantOf(plain)!)
      return valueType === 'date'
        ? instant
        : /^[\d-]+T[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(plain)
          ? plain
          : instant.toISOString()
    }
    if (stamp?.zone) {
      const isDay = mode === 'date' && /T00:00(:00)?$/.test(stamp.wall)
      return toValue(isDay ? stamp.wall : toLocalIso(plain, timeZone) + stamp.fraction, text)
    }
    if (/^\d{5}([.,]\d+)?$/.test(plain)) return readSerial(Number(plain.replace(',', '.')), text)
    const iso = parse(plain)
    if (typeof iso === 'string') return toValue(iso + (stamp?.fraction ?? ''), text)
    return new Unreadable(iso === AMBIGUOUS ? 'unclearDate' : 'cellNotDate', text)
  })

  const readSerial = (number: number, text: string) =>
    isLikelySerial(number)
      ? fromSerial(number + (origin?.book?.is1904 ? DAYS_TO_1904 : 0), text)
      : new Unreadable('cellNotDate', text)

  function read(cell: NonNullable<Cell>) {
    if (typeof cell === 'string') return readText(cell)
    const text = cellText(cell)
    if (typeof cell === 'boolean' || 'error' in cell) return new Unreadable('cellNotDate', text)
    if (cell.style === 'date') return fromSerial(cell.number, text)
    return /^\d{8}$/.test(text) ? readText(text) : readSerial(cell.number, text)
  }

  return (cell) => {
    const value = read(cell)
    if (!(value instanceof Date)) return value
    return isCounted ? value.getTime() : new Date(value)
  }
}

/** Whether a stored instant falls on the day that was read for a `date` field, so that writing it would only lose its time. */
export function isSameDay(field: ImportField, stored: unknown, read: unknown, timeZone: string | undefined) {
  if (field.type !== 'date') return false
  const zone = (field.componentProps as { timeZone?: string } | undefined)?.timeZone ?? timeZone
  const [a, b] = [stored, read].map((value) =>
    toLocalIso(typeof value === 'number' ? new Date(value) : value, zone)?.slice(0, 10),
  )
  return !!a && a === b
}

export function timeReader(field: ImportField, { locale = 'en-US', samples = [] }: ReadSettings): CellReader {
  const like = samples.map(fieldReader(field.field)).find(clockOfTime)
  const readText = remembering((text) => {
    // A fraction or a zone is kept as it is written.
    if (/^\d\d:\d\d:\d\d[.+Z-]/.test(text) && clockOfTime(text)) return text
    // 0.25 would be six o'clock to a spreadsheet.
    const time = /^0[.,]\d+$/.test(text) ? undefined : parseTime(text, locale)
    return time ? timeLike(fitSeconds(time), like) : new Unreadable('cellNotTime', text)
  })
  return (cell) => {
    const isFraction = typeof cell === 'object' && 'number' in cell && cell.number >= 0 && cell.number < 1
    if (isFraction) return readText(serialToTime(cell.number))
    return typeof cell === 'string' ? readText(cell) : new Unreadable('cellNotTime', cellText(cell))
  }
}
