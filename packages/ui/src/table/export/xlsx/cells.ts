import { DAY } from '@strapvue/query/moments.ts'
import type { Column } from '../../columns/resolve-column.ts'
import { digitsOf, type ExportCell, type ExportMoment } from '../export-cell.ts'
import { momentCode, numberCoder } from './format-codes.ts'
import type { Styles } from './styles.ts'
import { escapeText } from './xml.ts'

const MAX_TEXT_LENGTH = 32_767
// Excel keeps 15 digits, and counts days correctly only from March 1900.
const MAX_DIGITS = 15
const FIRST_DAY = Date.UTC(1900, 2, 1)
const LAST_DAY = Date.UTC(10_000, 0, 1)
const DAY_ZERO = Date.UTC(1899, 11, 30)

/** A string cell is never evaluated, whatever it starts with. */
export function textCell(at: string, text: string, style: number): string {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `A cell has ${text.length} characters, and an xlsx cell holds ${MAX_TEXT_LENGTH}. Export as CSV.`,
    )
  }
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ''
  return `<c r="${at}"${style ? ` s="${style}"` : ''} t="inlineStr"><is><t${space}>${escapeText(text)}</t></is></c>`
}

const decimalsOf = (value: number) => digitsOf(value).split('.')[1]?.length ?? 0
const significantDigits = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length

/** Returns a function that writes a cell of one column, in that column's format. */
export function cellWriter(column: Column, styles: Styles, locale: string, isFooter = false) {
  const bold = isFooter
  const isAverage = isFooter && column.aggregate === 'average'
  const plain = styles.idOf({ bold })
  const known = new Map<number | ExportMoment['kind'], number>()
  let coder: ReturnType<typeof numberCoder> | undefined
  const numbers = () => (coder ??= numberCoder(column, locale, isAverage))

  function styleFor(shape: number | ExportMoment['kind']) {
    if (known.has(shape)) return known.get(shape)!
    const code = typeof shape === 'number' ? numbers().code(shape) : momentCode(column, shape, locale)
    return known.set(shape, styles.idOf({ code, bold })).get(shape)!
  }

  const valueCell = (at: string, value: number | string, style: number) =>
    `<c r="${at}" s="${style}"><v>${value}</v></c>`

  function numberCell(at: string, value: number, text: string) {
    if (Math.abs(value) >= 10 ** MAX_DIGITS) return textCell(at, text, plain)
    const { places } = numbers()
    const decimals = decimalsOf(value)
    // Rounding may leave zeros at the end, which the table does not show.
    const shown = decimals > places ? decimalsOf(Number(value.toFixed(Math.min(places, 100)))) : decimals
    return valueCell(at, value, styleFor(shown))
  }

  return (at: string, cell: ExportCell): string => {
    if (cell === null) return ''
    if (typeof cell === 'string') return textCell(at, cell, plain)
    if (typeof cell === 'boolean') return `<c r="${at}" t="b"><v>${Number(cell)}</v></c>`
    if (typeof cell === 'number') return numberCell(at, cell, digitsOf(cell))
    if (!('wall' in cell)) {
      if (cell.kind === 'count') return valueCell(at, cell.text, plain)
      // An average's decimals may have no end, and are cut off in any case.
      const kept = isAverage ? cell.text.replace(/(\.\d{4})\d+$/, '$1') : cell.text
      return significantDigits(kept) > MAX_DIGITS
        ? textCell(at, cell.text, plain)
        : numberCell(at, Number(cell.text), cell.text)
    }
    if (cell.kind === 'time') return valueCell(at, cell.wall / DAY, styleFor('time'))
    if (cell.wall < FIRST_DAY || cell.wall >= LAST_DAY) return textCell(at, cell.text, plain)
    return valueCell(at, (cell.wall - DAY_ZERO) / DAY, styleFor(cell.kind))
  }
}
