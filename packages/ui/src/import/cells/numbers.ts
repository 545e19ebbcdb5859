import {
  decimalPlaces,
  padDecimals,
  plainDigits,
  roundTo,
  withoutDust,
} from '@strapvue/data/values/decimals.ts'
import { typeOf } from '@strapvue/query/fields.ts'
import { fieldReader } from '@strapvue/query/values.ts'
import { isPercent } from '../../forms/editor/units.ts'
import { numberSymbols, parseDigits, toExactNumber } from '../../forms/input/number-text.ts'
import { plainCharacters } from '../../forms/input/plain-characters.ts'
import type { Cell } from '../file/sheet.ts'
import { cellText, ROUNDED_CODE } from './cell-text.ts'
import { type CellReader, type ImportField, type ReadSettings, remembering, Unreadable } from './reading.ts'

export type DecimalSign = '.' | ','

const STAND_INS = { '.': 'en-US', ',': 'de-DE' }
const [POINT, COMMA] = [46, 44]
// Up to here, a division gives the same number as parsing would.
const MAX_DIGITS = 15
const POWERS = Array.from({ length: MAX_DIGITS }, (_, places) => Number(`1e${places}`))
const EITHER_WAY = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/
const PERCENT = /[%٪％]/
const UNIT_SIGN = /[%٪％\p{Sc}]/u
const other = (sign: string): DecimalSign => (sign === '.' ? ',' : '.')
const unitOf = (cell: Cell) => (typeof cell === 'object' && 'unit' in cell ? cell.unit : undefined)

/** Most cells are a few digits and at most one sign, given by its code. This reads those, and is the hot path of a large file. */
function plainNumber(text: string, sign: number, maxPlaces: number): number | undefined {
  const start = Number(text[0] === '-')
  let units = 0
  let point = 0
  if (text.length > MAX_DIGITS || text.length === start) return undefined
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= 48 && code <= 57) units = units * 10 + code - 48
    else if (code === sign && !point && at > start && at < text.length - 1) point = at + 1
    else return undefined
  }
  const places = point && text.length - point
  return places > maxPlaces ? undefined : (start && units ? -units : units) / POWERS[places]!
}

/** The decimal sign that a text proves: `1,5` and `1.234.567` both prove a comma, and `1,234` nothing. */
function provenSign(text: string): DecimalSign | undefined {
  const last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','))
  if (last < 0 || EITHER_WAY.test(text)) return undefined
  const sign = text[last] as DecimalSign
  if (/^\D*\d{1,3}([.,]\d{2,3})*[.,]\d{3}\D*$/.test(text) && !text.includes(other(sign)))
    if (text.indexOf(sign) < last) return other(sign)
  const isNumber = text.indexOf(sign) === last && /\d/.test(text[last + 1] ?? '')
  return isNumber ? sign : undefined
}

export function provenSigns(cells: readonly Cell[]): Set<DecimalSign> {
  const signs = new Set<DecimalSign>()
  for (const cell of cells) {
    if (typeof cell !== 'string') continue
    const isKnown = signs.size
      ? plainNumber(cell, signs.has('.') ? POINT : COMMA, MAX_DIGITS)
      : plainNumber(cell, -1, 0)
    if (isKnown !== undefined) continue
    const sign = provenSign(cell)
    if (sign && signs.add(sign).size > 1) break
  }
  return signs
}

/** Among whole numbers, `2.500` shows that the point groups, and so it does in `1.000` too. */
const groupsWholeNumbers = (cells: readonly Cell[], sign: string) =>
  cells.some(
    (cell) => typeof cell === 'string' && EITHER_WAY.exec(cell)?.[1] === sign && !cell.includes(`${sign}000`),
  )

/** What `1.234` or `1,234` means where no cell proves anything: the locale's reading, unless the file speaks against it. */
function assumedSign(written: string, own: string, { origin }: ReadSettings): DecimalSign | undefined {
  const { separator, hasMark } = origin?.text ?? {}
  // Excel and our export write a mark, and separate by commas only beside a decimal point.
  if (separator === ',' && own !== '.') return hasMark ? '.' : undefined
  if (separator === ';' && own === '.' && written === ',') return undefined
  return own === ',' ? ',' : '.'
}

/** Whether numbers without a percent sign are fractions, as exports write them. 25 is more likely 25% than 2,500%. */
function holdsFractions(cells: readonly Cell[], { max }: ImportField) {
  let lead = 0
  for (const cell of cells) {
    const text = cellText(cell)
    const size = PERCENT.test(text) || unitOf(cell) === '%' ? 0 : Math.abs(Number(text.replace(',', '.')))
    if (size > Math.max(1, Number(max ?? 1))) lead--
    else if (size && !Number.isInteger(size)) lead++
  }
  return lead >= 0
}

/** `signs` are those that the column proves or, failing that, the file. */
export function numberReader(
  field: ImportField,
  cells: () => readonly Cell[],
  signs: ReadonlySet<DecimalSign>,
  settings: ReadSettings,
): CellReader {
  const { locale = 'en-US', origin, samples = [] } = settings
  const { currency, precision, exact } = field
  const percent = isPercent(field)
  const isInteger = typeOf(field) === 'integer'
  const own = numberSymbols(locale, { currency })
  const settled = settings.decimal ?? (signs.size === 1 ? [...signs][0] : undefined)
  const places = precision === undefined ? undefined : precision + (percent ? 2 : 0)
  const sample = samples.map(fieldReader(field.field)).find((value) => /\.\d*0$/.test(String(value)))
  const storedPlaces = String(sample ?? '').split('.')[1]?.length ?? 0
  const isUnclearPercent = !!percent && !!origin && !holdsFractions(cells(), field)
  const plainOwn = own.decimal === ',' ? ',' : '.'
  const isPlain = !exact && !percent
  const plainSign = settled && !isInteger ? settled.charCodeAt(0) : -1

  const isGrouping = remembering((sign) => groupsWholeNumbers(cells(), sign))
  const isOwnCurrency = remembering((unit) => {
    const sign = plainCharacters(unit).toLowerCase()
    return own.units.some((name) => name.includes(sign))
  })

  function toValue(digits: string, text: string) {
    if (isInteger && decimalPlaces(digits)) return new Unreadable('cellNotWhole', text)
    const rounded = places === undefined ? digits : roundTo(digits, places)
    if (exact) return padDecimals(rounded, places ?? storedPlaces)
    return toExactNumber(rounded) ?? new Unreadable('cellTooLong', text)
  }

  function signFor(body: string) {
    const written = EITHER_WAY.exec(body)?.[1]
    if (settled || !written) return settled ?? provenSign(body) ?? plainOwn
    if (isInteger && (!body.includes(`${written}000`) || isGrouping(written))) return other(written)
    return signs.size ? undefined : assumedSign(written, own.decimal, settings)
  }

  function readText(text: string) {
    const trimmed = plainCharacters(text).toLowerCase()
    if (isInteger && ROUNDED_CODE.test(text)) return new Unreadable('roundedCode', text)
    const hasPercent = PERCENT.test(trimmed)
    const unit = own.units.find((name) => trimmed.includes(name))
    const body = (unit ? trimmed.replace(unit, '') : trimmed)
      .replace(PERCENT, '')
      .trim()
      .replace(/^(.*\d) ?-$/, '-$1')
      .replace(/^\( /, '(')
    // Accounting formats write zero as a dash.
    if (body === '-' && unit) return toValue('0', text)
    const sign = signFor(body)
    if (!sign || (signs.size > 1 && !settled && (provenSign(body) ?? sign) !== plainOwn))
      return new Unreadable('unclearNumber', text)
    const isOwn = sign === own.decimal || !/[.,]/.test(body)
    const reading = parseDigits(body, isOwn ? locale : STAND_INS[sign], { currency })
    if ('problem' in reading || reading.digits === null) {
      if (currency && /\p{Sc}/u.test(body) && /\d/.test(body))
        return new Unreadable('cellOtherCurrency', text)
      const reasons = { ambiguousNumber: 'unclearNumber', tooManyDigits: 'cellTooLong' } as const
      return new Unreadable(
        ('problem' in reading && reasons[reading.problem as 'tooManyDigits']) || 'cellNotNumber',
        text,
      )
    }
    if (!hasPercent && isUnclearPercent && reading.digits !== '0')
      return new Unreadable('unclearPercent', text)
    const isHundredths = hasPercent || (percent && !origin)
    return toValue(isHundredths ? plainDigits(`${reading.digits}e-2`) : reading.digits, text)
  }

  const read: CellReader = (cell) => {
    if (typeof cell === 'string')
      return (isPlain ? plainNumber(cell, plainSign, places ?? MAX_DIGITS) : undefined) ?? readText(cell)
    const text = cellText(cell)
    if (typeof cell === 'boolean' || 'error' in cell) return new Unreadable('cellNotNumber', text)
    if (cell.style === 'date' || cell.style === 'time') return new Unreadable('madeDate', text)
    if (isInteger && Math.abs(cell.number) >= 1e15) return new Unreadable('roundedCode', text)
    const { unit } = cell
    if (unit === '%' && percent) return toValue(plainDigits(`${text}e-2`), text)
    if (unit && unit !== '%' && currency && !isOwnCurrency(unit))
      return new Unreadable('cellOtherCurrency', `${unit} ${text}`)
    if (isUnclearPercent && cell.number && cell.style !== 'percent')
      return new Unreadable('unclearPercent', text)
    return toValue(plainDigits(withoutDust(cell.number)), text)
  }
  return typeof field.format === 'function' ? inStoredUnit(read, field.format as Format) : read
}

type Format = (value: unknown, row: object) => unknown

/** A `format` function cannot be reversed, so `$13.00` is 13 only if it would show 13 so, and not as `$0.13`. */
function inStoredUnit(read: CellReader, format: Format): CellReader {
  function isShownAlike(value: unknown) {
    try {
      return read(String(format(value, {}))) === value
    } catch {
      // It needs the row.
      return false
    }
  }
  return (cell) => {
    const value = read(cell)
    const text = [unitOf(cell), cellText(cell)].filter(Boolean).join(' ')
    const isClear = value instanceof Unreadable || !UNIT_SIGN.test(text) || isShownAlike(value)
    return isClear ? value : new Unreadable('unclearUnit', text)
  }
}
