import { plainDigits } from '@strapvue/data/values/decimals.ts'
import { isBlank, toText } from '@strapvue/query/values.ts'
import { hasChoices } from '../../forms/editor/lookup.ts'
import { isPercent } from '../../forms/editor/units.ts'
import { numberSymbols } from '../../forms/input/number-text.ts'
import { createOptionFinder } from '../../forms/select/find-option.ts'
import type { Column } from '../columns/resolve-column.ts'
import { exportCell } from '../export/export-cell.ts'
import type { Row } from '../inputs.ts'

const QUOTED = /"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)/y
const BARE = /[^\t\n]*/y

/**
 * The cells of a spreadsheet's clipboard text. It quotes only cells with a tab or a line break, so other
 * quotation marks are text, which a CSV parser would take off.
 */
export function parseClipboard(given: string): string[][] {
  const text = given.replace(/\r\n?/g, '\n').replace(/\n$/, '')
  const lines: string[][] = [[]]
  for (let at = 0; at <= text.length; at++) {
    QUOTED.lastIndex = BARE.lastIndex = at
    const quoted = QUOTED.exec(text)
    const isQuoted = quoted && /[\t\n]|""/.test(quoted[1]!)
    const [cell] = isQuoted ? quoted : BARE.exec(text)!
    lines.at(-1)!.push(isQuoted ? quoted[1]!.replaceAll('""', '"') : cell)
    at += cell.length
    if (text[at] === '\n') lines.push([])
  }
  return lines
}

const quote = (text: string) => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

/** An empty last line would pass for the line break that ends the text. */
export const writeClipboard = (lines: string[][]) =>
  lines.map((cells) => cells.map(quote).join('\t')).join('\n') + (lines.at(-1)?.join('\t') ? '' : '\n')

export const asText = (text: string) => (/^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text)

/** A value with every digit, in a form that spreadsheets and this table both read. A column's format may hide some. */
export function clipboardText(column: Column, row: Row, locale: string): string {
  const { definition, lookup } = column
  const value = column.read(row)
  if (isBlank(value)) return ''
  const findOption = lookup && createOptionFinder(lookup)
  const bare = () =>
    [value]
      .flat()
      .map((part) => findOption?.(part)?.label ?? toText(part) ?? '')
      .join(', ')
  const shown = hasChoices(definition) && typeof definition.format !== 'function' && column.text(value, row)
  // A label that has not arrived is shown as an ellipsis.
  const text = () => (shown && !shown.includes('…') ? shown : bare())
  const cell = exportCell({ ...column, exportValue: undefined, text }, row)
  if (typeof cell === 'string') return asText(cell)
  if (typeof cell === 'boolean' || cell === null) return String(cell).toUpperCase()
  if (typeof cell === 'object' && 'wall' in cell) return cell.text
  const digits = plainDigits(typeof cell === 'number' ? cell : cell.text)
  const written = isPercent(definition) ? `${plainDigits(`${digits}e2`)}%` : digits
  return numberSymbols(locale, {}).decimal === ',' ? written.replace('.', ',') : written
}
