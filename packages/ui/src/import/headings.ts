import { groupBy } from '@strapvue/data/values/group-by.ts'
import { labelFromPath } from '@strapvue/data/values/path-label.ts'
import { cellText, unguarded } from './cells/cell-text.ts'
import type { ImportField } from './cells/reading.ts'
import { headingKey } from './file/heading-key.ts'
import { type Cell, HEAD_ROWS, isBlankCell, type Sheet } from './file/sheet.ts'

const MAX_LEVELS = 4

/** A column of the file. */
export interface ImportHeading {
  /** Its heading, after those above it. */
  text: string
  /** Its place in a row, from 0. */
  index: number
  /** The field that it is read into, if any. */
  field?: string
}

/** Fields for columns, by heading or in a list by place. `null` leaves a column out, and the rest match by themselves. */
export type ImportMapping = Readonly<Record<string, string | null>> | readonly (string | null | undefined)[]

export const labelOf = ({ label, field }: ImportField) => label ?? labelFromPath(field)
export const fullLabelOf = (field: ImportField) =>
  [field.headerGroup ?? [], labelOf(field)].flat().join(' / ')

export const wantedHeadings = (fields: readonly ImportField[], mapping?: ImportMapping) =>
  [
    ...fields.flatMap((field) => [fullLabelOf(field), labelOf(field), field.field]),
    ...(Array.isArray(mapping) ? [] : Object.keys(mapping ?? {})),
  ].map(headingKey)

/** A merged cell's value stands in all of its rows and, among the headings, in all of its columns. */
export function fillMerges({ rows, merges }: Sheet) {
  for (const { top, left, bottom } of merges) {
    const value = rows[top]?.[left]
    for (let row = top + 1; value !== undefined && row <= bottom && row < rows.length; row++)
      rows[row]![left] ??= value
  }
}

/** The headings of each column if `row` is their last row: its own, and those above it. */
function pathsAt({ rows, merges, book }: Sheet, row: number): string[][] {
  let top = row
  while (top > 0 && row - top < MAX_LEVELS - 1 && !rows[top - 1]!.every(isBlankCell)) top--
  const levels = rows
    .slice(top, row + 1)
    .map((cells) => Array.from(cells, (cell: Cell) => unguarded(cellText(cell)).trim()))
  const width = Math.max(...levels.map(({ length }) => length))
  levels.slice(0, -1).forEach((level, depth) => {
    for (const { left, right } of merges.filter((merge) => merge.top === top + depth))
      for (let column = left + 1; column <= right && column < width; column++) level[column] = level[left]!
    // Text keeps no merges, and leaves their other cells empty.
    for (let column = 1; !book && column < width; column++)
      if (levels.at(-1)![column] && levels.at(-1)![column - 1]) level[column] ||= level[column - 1]!
  })
  return Array.from({ length: width }, (_, column) =>
    levels.map((level) => level[column] ?? '').filter((text, depth, all) => text !== all[depth + 1]),
  )
}

function createFinder(fields: readonly ImportField[]) {
  const exactly = (text: string) => text
  const indexes = [exactly, headingKey].flatMap((keyOf) =>
    [fullLabelOf, labelOf, ({ field }: ImportField) => field].map((nameOf) => {
      const index = groupBy(fields, (field) => keyOf(nameOf(field).trim()))
      return (text: string) => (keyOf(text) ? index.get(keyOf(text)) : undefined)
    }),
  )
  return (text: string) => indexes.map((find) => find(text)).find(Boolean)
}

/** Finds the row of headings under whatever title there is, and the field of each column. */
export function findHeadings(sheet: Sheet, fields: readonly ImportField[], mapping?: ImportMapping) {
  const find = createFinder(fields)
  const mapped = new Map(Array.isArray(mapping) ? [] : Object.entries(mapping ?? {}))
  const looselyMapped = new Map([...mapped].map(([text, field]) => [headingKey(text), field]))
  for (const name of Object.values(mapping ?? {}))
    if (name && !fields.some(({ field }) => field === name))
      throw new TypeError(`Strapvue: \`mapping\` names "${name}", which is not among the fields.`)

  function match(path: string[]) {
    const texts = path.filter(Boolean)
    // The longest first, so that "Billing / City" is not taken for another "City".
    const names = texts.map((_, depth) => texts.slice(depth).join(' / '))
    for (const text of names) {
      const given = mapped.has(text) ? mapped.get(text) : looselyMapped.get(headingKey(text))
      const found = given === undefined ? find(text) : fields.filter(({ field }) => field === given)
      if (found) return { text, found, isGiven: given !== undefined, isOwn: !!path.at(-1) }
    }
    return { text: path.at(-1)!, found: [], isGiven: false, isOwn: false }
  }

  const filled = (row: number) => sheet.rows[row]!.filter((cell) => !isBlankCell(cell)).length
  const candidates: number[] = []
  for (let row = 0; row < sheet.rows.length && candidates.length < HEAD_ROWS; row++)
    if (filled(row)) candidates.push(row)
  const trials = candidates.map((row) => {
    const columns = pathsAt(sheet, row).map(match)
    const matched = columns.filter(({ found, isGiven }) => found.length || isGiven)
    const score = matched.some(({ isOwn }) => isOwn) ? new Set(matched.map(({ found }) => found[0])).size : 0
    return { row, columns, score }
  })
  // Where nothing matches, the headings are taken to be the first row that is about as full as any.
  const fullest = Math.max(...candidates.map(filled))
  const top = Math.max(...trials.map(({ score }) => score))
  const first = trials.find(({ row, score }) => (top ? score === top : filled(row) > fullest / 2))!
  const isUnderFirst = ({ row, score }: typeof first) =>
    score === top && sheet.merges.some((merge) => merge.top === first.row && merge.bottom >= row)
  const { row, columns } = trials.findLast(isUnderFirst) ?? first

  const byPlace: readonly (string | null | undefined)[] = Array.isArray(mapping) ? mapping : []
  const taken = new Set([...byPlace, ...columns.map(({ found, isGiven }) => isGiven && found[0]?.field)])
  const unclear: string[] = []
  const headings = columns.map(({ text, found, isGiven }, index): ImportHeading => {
    if (byPlace[index] !== undefined) return { text, index, field: byPlace[index] ?? undefined }
    const twins = columns.filter((other) => other.found === found)
    // Fields that share a label are told apart only by their order.
    const field =
      found.length < 2
        ? found[0]
        : twins.length === found.length
          ? found[twins.indexOf(columns[index]!)]
          : undefined
    if (found.length && !field) unclear.push(text)
    return { text, index, field: !isGiven && taken.has(field?.field) ? undefined : field?.field }
  })
  return { row, headings, unclear }
}
