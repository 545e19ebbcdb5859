import { plainDigits, withoutDust } from '@strapvue/data/values/decimals.ts'
import { fillMask } from '../file/number-mask.ts'
import type { Cell } from '../file/sheet.ts'

const DAY_ZERO = Date.UTC(1899, 11, 30)
const LAST_SERIAL = 2_958_466
const SECONDS_A_DAY = 86_400

/** The clock of a serial date, as ISO text. Excel counts a 29 February 1900, which never was. */
export function serialToIso(serial: number): string | undefined {
  if (serial < 1 || serial >= LAST_SERIAL || Math.floor(serial) === 60) return undefined
  const milliseconds = Math.round((serial + Number(serial < 60)) * SECONDS_A_DAY * 1000)
  return new Date(DAY_ZERO + milliseconds).toISOString().replace(/(\.000)?Z/, '')
}

export const serialToTime = (serial: number) =>
  new Date(Math.round(serial * SECONDS_A_DAY * 1000))
    .toISOString()
    .slice(11)
    .replace(/(\.000)?Z/, '')

/** As a time of day, with hours that go on past 23. */
function elapsedTime(serial: number) {
  const hours = Math.floor(Math.round(serial * SECONDS_A_DAY * 1000) / 3_600_000)
  return String(hours).padStart(2, '0') + serialToTime(serial).slice(2)
}

/** A cell as the user would write it, and as it reads back. */
export function cellText(cell: Cell): string {
  if (typeof cell !== 'object') return typeof cell === 'boolean' ? String(cell).toUpperCase() : (cell ?? '')
  if ('error' in cell) return cell.error
  const { number, style, width = 0, mask } = cell
  if (style === 'time' && number >= 0 && number < LAST_SERIAL) return elapsedTime(number)
  const iso = style === 'date' && serialToIso(number)
  if (iso) return iso.replace('T00:00:00', '').replace('T', ' ')
  if (Math.abs(number) >= 1e15) return number.toExponential().toUpperCase()
  if (style === 'percent') return `${plainDigits(`${plainDigits(withoutDust(number))}e2`)}%`
  const digits = plainDigits(withoutDust(number)).padStart(number < 0 ? 0 : width, '0')
  return mask && /^\d+$/.test(digits) ? fillMask(digits, mask) : digits
}

/** Takes off what keeps a spreadsheet from running text, or from dropping its zeros. */
export function unguarded(text: string): string {
  if (text[0] === "'") return /^'(\s*[=+\-@＝＋－＠]|[\t\n])/.test(text) ? text.slice(1) : text
  return text[0] === '=' ? (/^="([^"]*)"$/.exec(text)?.[1] ?? text) : text
}

export const ERROR_TEXT = /^(#(N\/A|NV|[A-ZÀ-ÿА-Я/0]{3,12}[!?])|#{4,}|Err:5\d\d)$/

/** Excel shows 12 digits or more in this way, and saves what it shows. */
export const ROUNDED_CODE = /^\d([.,]\d+)?E\+(1[1-9]|[2-9]\d)$/
