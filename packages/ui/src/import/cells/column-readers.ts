import { isNumeric, typeOf } from '@strapvue/query/fields.ts'
import type { FieldType } from '@strapvue/query/field-type.ts'
import { fieldReader, isBlank } from '@strapvue/query/values.ts'
import type { Row } from '@strapvue/data/source.ts'
import { decimalPlaces, padDecimals } from '@strapvue/data/values/decimals.ts'
import { type Cell, isBlankCell } from '../file/sheet.ts'
import { booleanReader } from './booleans.ts'
import { cellText, ERROR_TEXT, ROUNDED_CODE, unguarded } from './cell-text.ts'
import { type ChoiceReader, lookupReader, referenceReader, splitList } from './choices.ts'
import { dateReader, provenOrders, timeReader } from './dates.ts'
import { numberReader, provenSigns } from './numbers.ts'
import { type CellReader, type ImportField, type ReadSettings, Unreadable } from './reading.ts'

export interface FieldColumn {
  field: ImportField
  /** All of its cells, from which its decimal sign and its order of day and month are settled. */
  cells: () => readonly Cell[]
}

export interface ColumnReader {
  /** Gives the value, an `Unreadable`, or for choices perhaps a promise of either. */
  read: (cell: Cell, row: Row) => unknown
  /** Whether its choices may depend on the row's other values, so that it is read after those. */
  isChoice: boolean
  /** The same reader for a text that was not in the column. */
  readOther: (text: string, row: Row) => Promise<unknown>
}

const isChoice = ({ lookup, lookupKey, reference }: ImportField) => !!(lookup || lookupKey || reference)

/** A field without a type stays a number or a boolean where all its stored values are. */
function storedKind({ field }: ImportField, samples: readonly Row[]) {
  const stored = samples.map(fieldReader(field)).filter((value) => !isBlank(value))
  const kinds = ['number', 'boolean'] as const
  return stored.length ? kinds.find((kind) => stored.every((value) => typeof value === kind)) : undefined
}

function kindOf(field: ImportField, { samples = [] }: ReadSettings): FieldType | 'choice' {
  if (isChoice(field)) return 'choice'
  if (field.type) return field.type
  if (field.exact || field.precision !== undefined) return 'number'
  return storedKind(field, samples) ?? typeOf(field)
}

function textReader({ type }: ImportField): CellReader {
  return (cell) => {
    const text = cellText(cell)
    if (text.includes('E+') && ROUNDED_CODE.test(text)) return new Unreadable('roundedCode', text)
    // Section 1.10 is not section 1.1.
    const places = typeof cell === 'object' && 'places' in cell ? cell.places! : 0
    if (places && places > decimalPlaces(text)) return padDecimals(text, places)
    // A field without a type may well be meant for dates.
    const isDate = typeof cell === 'object' && 'style' in cell && cell.style === 'date'
    return isDate && type ? new Unreadable('madeDate', text) : text
  }
}

const listReader: CellReader = (cell) =>
  splitList(cellText(cell)).filter((part, index) => part && index % 2 === 0)

/** A column's own proof or, where it has none, that of the other columns. */
function withFallback<T>(proofs: (Set<T> | undefined)[]) {
  const all = new Set(proofs.flatMap((proof) => [...(proof ?? [])]))
  return proofs.map((proof) => (proof?.size ? proof : all))
}

/** Makes a reader for each column of a file, or of pasted cells. */
export async function createColumnReaders(
  columns: FieldColumn[],
  settings: ReadSettings,
  pause?: () => unknown,
) {
  const kinds = columns.map(({ field }) => kindOf(field, settings))
  const proofs = []
  for (const [index, { cells }] of columns.entries()) {
    const kind = kinds[index]!
    proofs.push({
      signs: kind !== 'choice' && isNumeric(kind) ? provenSigns(cells()) : undefined,
      orders: kind.startsWith('date') ? provenOrders(cells(), settings.locale) : undefined,
    })
    await pause?.()
  }
  const signs = withFallback(proofs.map((proof) => proof.signs))
  const orders = withFallback(proofs.map((proof) => proof.orders))
  // A workbook says itself what is text.
  const plain = settings.origin?.book ? (text: string) => text : unguarded

  function plainReader({ field, cells }: FieldColumn, index: number): CellReader {
    const kind = kinds[index]
    if (kind === 'number' || kind === 'integer') return numberReader(field, cells, signs[index]!, settings)
    if (kind === 'date' || kind === 'datetime') return dateReader(field, orders[index]!, settings)
    if (kind === 'time') return timeReader(field, settings)
    return kind === 'boolean' ? booleanReader(settings) : kind === 'list' ? listReader : textReader(field)
  }

  async function choiceReader({ field, cells }: FieldColumn): Promise<ChoiceReader> {
    if (!field.reference) return lookupReader(field, settings)
    return referenceReader(field, new Set(cells().map((cell) => plain(cellText(cell)))), settings)
  }

  const guarded =
    ({ type }: ImportField, read: (cell: NonNullable<Cell>, row: Row) => unknown): ColumnReader['read'] =>
    (cell, row) => {
      if (isBlankCell(cell)) return type === 'list' ? [] : null
      if (typeof cell !== 'string') {
        const error = typeof cell === 'object' && 'error' in cell ? cell.error : undefined
        return error === undefined
          ? read(cell!, row)
          : new Unreadable(error ? 'errorCell' : 'noStoredValue', error)
      }
      const isError = (cell[0] === '#' || cell[3] === ':') && !settings.origin?.book && ERROR_TEXT.test(cell)
      return isError ? new Unreadable('errorCell', cell) : read(plain(cell), row)
    }

  async function create(column: FieldColumn, index: number): Promise<ColumnReader> {
    const { field } = column
    const choose = kinds[index] === 'choice' ? await choiceReader(column) : undefined
    const read = guarded(
      field,
      choose ? (cell, row) => choose(cellText(cell), row) : plainReader(column, index),
    )
    return {
      read,
      isChoice: !!choose,
      readOther: async (text, row) =>
        (field.reference ? (await create({ field, cells: () => [text] }, index)).read : read)(text, row),
    }
  }
  return Promise.all(columns.map(create))
}
