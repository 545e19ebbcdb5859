import { ImportError } from '../import-error.ts'
import { type Attributes, readXml } from './read-xml.ts'
import {
  type Cell,
  checkSize,
  DAYS_TO_1904,
  type ImportLimits,
  type Merge,
  type Pause,
  type Sheet,
} from './sheet.ts'
import type { StyleOf } from './xlsx-styles.ts'

const MAX_COLUMNS = 16_384

export interface BookParts {
  strings: string[]
  styles: StyleOf[]
  is1904: boolean
  limits: ImportLimits
}

/** A workbook writes control characters as `_x000D_`. */
const unescapeText = (text: string) =>
  /[_\r]/.test(text)
    ? text
        .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)))
        .replace(/\r\n?/g, '\n')
    : text

/** Collects the text of a string or a cell, without the readings that Japanese text carries. */
function createCollector() {
  let [text, isOpen, isReading] = ['', false, false]
  const note = (opens: boolean) => (name: string) => {
    if (name === 'rPh') isReading = opens
    else if (name === 't' || name === 'v') isOpen = opens && !isReading
  }
  return {
    open: note(true),
    close: note(false),
    text: (piece: string) => void (isOpen && (text += piece)),
    take() {
      const taken = text
      text = ''
      return taken
    },
  }
}

export async function readStrings(bytes: Uint8Array | undefined, pause: Pause): Promise<string[]> {
  const strings: string[] = []
  const collector = createCollector()
  const close = (name: string) =>
    name === 'si' ? strings.push(unescapeText(collector.take())) : collector.close(name)
  await readXml(bytes, { ...collector, close }, pause)
  return strings
}

function columnOf(address: string) {
  let column = 0
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31)
  return column - 1
}

function mergeOf(range = ''): Merge {
  const [first = '', last = first] = range.split(':')
  const rowOf = (address: string) => Number(address.replace(/\D/g, '')) - 1
  return { top: rowOf(first), left: columnOf(first), bottom: rowOf(last), right: columnOf(last) }
}

function cellOf({ t: type, s: style }: Attributes, text: string, hasFormula: boolean, book: BookParts): Cell {
  if (type === 'str' || type === 'inlineStr' || type === 'd') return unescapeText(text)
  if (!text) return hasFormula ? { error: '' } : undefined
  if (type === 'e') return { error: text }
  if (type === 'b') return text === '1' || text === 'true'
  const number = Number(text)
  if (type === 's' ? book.strings[number] === undefined : !Number.isFinite(number))
    throw new ImportError('damagedWorkbook')
  if (type === 's') return book.strings[number]
  const known = book.styles[Number(style ?? 0)]?.(number)
  return { number: book.is1904 && known?.style === 'date' ? number + DAYS_TO_1904 : number, ...known }
}

/** The rows of a sheet, or only about its first `most`. */
export async function readCells(bytes: Uint8Array, book: BookParts, pause?: Pause, most = Infinity) {
  const sheet: Sheet = { rows: [], merges: [], doubts: new Map() }
  const { rows } = sheet
  const collector = createCollector()
  let cell: Attributes = {}
  let [row, column, count, level] = [-1, -1, 0, 0]
  let [hasFormula, headsGroups] = [false, false]

  function open(name: string, attributes: () => Attributes) {
    if (name === 'c') {
      cell = attributes()
      column = cell.r ? columnOf(cell.r) : column + 1
      hasFormula = false
    } else if (name === 'row') {
      const { r, outlineLevel = 0 } = attributes()
      if (headsGroups && Number(outlineLevel) > level) sheet.doubts.set(row, 'totalRow')
      ;[row, column, level] = [r ? Number(r) - 1 : row + 1, -1, Number(outlineLevel)]
    } else if (name === 'f') hasFormula = true
    else if (name === 'mergeCell') sheet.merges.push(mergeOf(attributes().ref))
    else if (name === 'outlinePr') headsGroups = /^(0|false)$/.test(attributes().summaryBelow ?? '')
    else collector.open(name)
  }

  function close(name: string) {
    if (name !== 'c') return collector.close(name)
    const value = cellOf(cell, collector.take(), hasFormula, book)
    // Formatted cells without a value may reach to the sheet's last row.
    if (value === undefined || value === '') return
    if (!(row >= 0 && column >= 0 && column < MAX_COLUMNS)) throw new ImportError('damagedWorkbook')
    checkSize(row + 1, count, book.limits)
    while (rows.length <= row) rows.push([])
    const cells = rows[row]!
    for (; cells.length <= column; count++) cells.push(undefined)
    cells[column] = value
  }

  await readXml(bytes, { open, close, text: collector.text, isDone: () => rows.length > most }, pause)
  return sheet
}
